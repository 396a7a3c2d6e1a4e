# What the Murat cascade makes without foresight, beside the optimum. Quote base: its operator knows the odds, but not
# the future. The scenario foresight knows all inflows in advance, and is a ceiling.
#
# 38 of the record's 40 years are SYNTHETIC (see sample-data/murat/README.md), so the results show the method and are
# no estimate for the real plants.
format: 1
name: Murat River (38 of the record's 40 years are synthetic)
reservoirs: ../sample-data/murat/reservoirs.yaml
inflows:
  file: ../sample-data/murat/inflows.csv
  unit: hm3
calendar:
  year_starts: oct
  month_length: 30-days
operation:
  horizon: policy
ensemble:
  realizations: 50
scenarios:
  - name: foresight
    set: {operation.horizon: continuous}
