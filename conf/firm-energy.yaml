# What power can the plants promise through the worst drought, and which drought is that? (The river is INVENTED.)
# The record gives the critical period. The synthetic traces give the power that holds for 30 years with a chance of 90%.
# See docs/decisions.md.
format: 1
name: Alder River (invented), firm energy
reservoirs: ../sample-data/alder/reservoirs.yaml
groups:
  - {id: storage_dams, reservoirs: [highfell, birch]}
inflows:
  file: ../sample-data/alder/inflows.csv
  unit: m3/s
operation:
  objective: firm
  horizon: continuous
  end_storage: free
ensemble:
  realizations: 100
  years: 30
  first_year: 2030
statistics:
  firm_chance: 90%
