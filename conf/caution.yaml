# What reliability costs in energy, at an INVENTED dam that owes more water than a drought brings. Each grid point trains
# a policy of its own, and the more cautious it is, the more water it keeps in hand. The summary gives each one's energy
# and its share of years with a shortfall; the report draws one against the other.
format: 1
name: Highfell (invented), caution
reservoirs:
  - id: highfell
    storage_min_hm3: 130
    storage_max_hm3: 450
    level_m: 890                 # a fixed head: only caution makes it worth keeping the pool full
    tailwater_m: 742
    turbine_max_m3s: 40
    min_release_m3s: 18
inflows:
  file: ../sample-data/alder/inflows.csv
  unit: m3/s
operation:
  horizon: policy
ensemble:
  realizations: 20
grid:
  - operation.caution: [0, 0.3, 3, 10]
