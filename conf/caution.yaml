# What reliability costs in energy, at an INVENTED dam that owes more water than a drought brings. Each grid point trains
# a policy of its own, and the more cautious it is, the more water it keeps in hand. The summary gives each one's energy
# and its share of years with a shortfall; the report draws one against the other.
format: 1
name: Highfell (invented), caution
reservoirs:
  - id: highfell
    storage_min_hm3: 130
    storage_max_hm3: 450
    level_m: {file: ../sample-data/alder/highfell-survey.csv, x_column: storage_hm3, y_column: level_m}
    tailwater_m: 742
    turbine_max_m3s: 45
    min_release_m3s: 20
inflows:
  file: ../sample-data/alder/inflows.csv
  unit: m3/s
operation:
  horizon: policy
ensemble:
  realizations: 50
grid:
  - operation.caution: [0, 0.3, 3, 10]
