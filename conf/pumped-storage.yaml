# Pumped storage on an INVENTED river, under an hourly tariff. Each month's hours are dealt into three blocks by their
# price, so the plant can pump by night and generate at the peak. What is the pump worth, and what a larger one?
format: 1
name: Summit pumped storage (invented)
reservoirs:
  - id: summit
    downstream: lowmoor
    storage_min_hm3: 1
    storage_max_hm3: 4
    storage_start_hm3: 2.5
    level_m: {table: [[1, 688], [4, 702]]}
    tailwater_m: 300
    backwater: true
    pondage_hm3: 1.5            # what a day's cycle may move
    turbine_max_m3s: 90
    capacity_mw: 300
    head_loss_m: {polynomial: [0, 0, 0.001]}
    availability: {file: ../sample-data/rowan/outages.csv, column: summit}
  - id: lowmoor
    storage_min_hm3: 4
    storage_max_hm3: 12
    storage_start_hm3: 8
    level_m: {table: [[4, 301], [12, 306]]}
    tailwater_m: {table: [[0, 276], [40, 277.2], [160, 279]]}
    turbine_max_m3s: 34
    capacity_mw: 8
    min_release_m3s: 2
    inflow_columns: [rowan, intake, bridge, lowmoor]
links:
  - {id: pump, from: lowmoor, to: summit, max_m3s: 45, pump_efficiency: 0.88}
blocks:                         # the dearest hours go to the first
  - {id: peak, share: 0.17}
  - {id: day, share: 0.5}
  - {id: night}
price_per_mwh: {file: ../sample-data/rowan/tariff.csv}
inflows:
  file: ../sample-data/rowan/inflows.csv
  unit: m3/s
  years: 2015-2024
operation:
  objective: revenue
scenarios:
  - {name: no-pump, set: {links.pump.max_m3s: 0}}
  - {name: larger-pump, set: {links.pump.max_m3s: 65}}
