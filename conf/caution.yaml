# What reliability costs in energy, on an INVENTED river that owes more water than a drought brings. Each grid point
# trains a policy of its own, and the more cautious it is, the more water it keeps in hand. The summary gives each one's
# energy and its share of years with a shortfall; the report draws one against the other.
format: 1
name: Alder River (invented), caution
reservoirs: ../sample-data/alder/reservoirs.yaml
inflows:
  file: ../sample-data/alder/inflows.csv
  unit: m3/s
operation:
  horizon: policy
ensemble:
  realizations: 20
grid:
  - operation.caution: [0, 0.3, 3, 10]
