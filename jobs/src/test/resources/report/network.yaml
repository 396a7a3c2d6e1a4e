# An invented river with a tunnel, a canal, a pump, groups, blocks and types of year.  One scenario owes too much.
format: 1
name: Invented network
reservoirs:
  - id: top
    downstream: gorge
    turbine_to: pond
    storage_min_hm3: 200
    storage_max_hm3: 700
    level_m: {table: [[150, 860], [400, 890], [750, 912]]}
    tailwater_m: 742
    turbine_max_m3s: 90
    inflow_columns: highfell
  - id: pond
    downstream: weir
    storage_min_hm3: 90
    storage_max_hm3: 240
    level_m: {polynomial: [715, 0.1]}
    tailwater_m: 690
    turbine_max_m3s: 70
    efficiency: {of: flow, polynomial: [0.92, -0.0003]}
    inflow_columns: birch
  - id: weir
    storage_min_hm3: 4
    storage_max_hm3: 4
    level_m: 686
    tailwater_m: 666
    turbine_max_m3s: 90
    inflow_columns: {fork_gauge: 0.5}
junctions:
  - {id: gorge, name: "<b>Gorge", downstream: weir, inflow_columns: {fork_gauge: 0.5}, min_release_m3s: 1}
links:
  - {id: tunnel, from: gorge, to: pond, max_m3s: {by_year: {1995: 2, 2005: 3}}}
  - {id: canal, from: weir, min_m3s: {by_year_type: {dry: 1, wet: 2}}, max_m3s: 5}
  - {id: pump, from: pond, to: top, max_m3s: 30, pump_efficiency: 0.87}
groups:
  - {id: upper, reservoirs: [top, pond], max_mw: 130}
  - {id: "=lower", reservoirs: [weir, pond]}
blocks: [{id: peak, share: 0.3}, {id: night}]
year_types: {at: top, months: [apr, may, jun], below_hm3: {dry: 380, wet: .inf}}
price_per_mwh: {by_block: {peak: 120, night: 30}}
inflows:
  file: ../../../../../sample-data/alder/inflows.csv
  unit: m3/s
  period: [1995, 2006]
operation: {objective: revenue}
targets:
  power_mw: {by_block: {peak: 144, night: 0}}
solver: {starts: 1}
ensemble: {realizations: 2, years: 2}
scenarios:
  - name: owing
    set:
      junctions.gorge.min_release_m3s: {default: 1, sep: 400}
      inflows.years: [1999, 2000]
      groups.upper.min_mw: {default: 0, feb: 250}
      groups.upper.max_mw: 300
      links.canal.min_m3s: {default: 1, aug: 900}
      links.canal.max_m3s: 900
