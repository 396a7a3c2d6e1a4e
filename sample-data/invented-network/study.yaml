# An invented network with synthetic inflows, which has most parts of the model at once.
# In a checkout, scripts/benchmark solves it beside Ipopt.
format: 1
name: Invented network
reservoirs:
- id: high
  downstream: gorge
  storage_min_hm3: 95.9
  storage_max_hm3: 426.41
  storage_start_hm3: 327.3
  level_m:
    table:
    - [95.9, 1217.82]
    - [261.155, 1243.9716]
    - [426.41, 1260.0]
  tailwater_m:
    table:
    - [0.0, 1040.0]
    - [45.49, 1041.4]
    - [272.94, 1045.0]
  turbine_max_m3s: 45.49
  capacity_mw: 88.2
  turbine_to: middle
  min_release_m3s: 1.46
  head_loss_m:
    polynomial: [0, 0, 0.002948]
  backwater: true
  availability:
    by_year:
      2002: 1
      2003: {default: 1, feb: 0.5, mar: 0.5}
      2004: 1
- id: side
  downstream: middle
  storage_min_hm3: 48.2
  storage_max_hm3: 168.5
  storage_start_hm3: 132.4
  level_m:
    table:
    - [48.2, 1096.47]
    - [108.35, 1111.0586]
    - [168.5, 1120.0]
  tailwater_m:
    table:
    - [0.0, 1036.0]
    - [22.37, 1037.4]
    - [134.22, 1041.0]
  turbine_max_m3s: 22.37
  capacity_mw: 14.8
  efficiency:
    of: flow
    polynomial: [0.93, 0, -9.99e-05]
  backwater: true
  pondage_hm3: 0.26
  travel_time_h: 58.03
  withdrawal_m3s:
    by_year:
      2001: 0
      2008: {default: 1, jul: 5.08}
- id: middle
  downstream: weir
  area_km2: 25.02
  evaporation_mm: {default: 35, jul: 150, aug: 140}
  storage_min_hm3: 168.3
  storage_max_hm3: 533.45
  storage_start_hm3: 423.9
  level_m:
    table:
    - [168.3, 1012.36]
    - [350.875, 1030.7368]
    - [533.45, 1042.0]
  tailwater_m:
    table:
    - [0.0, 945.0]
    - [92.41, 946.4]
    - [554.46, 950.0]
  turbine_max_m3s:
    of: head
    table:
    - [55.0, 70.2316]
    - [80.0, 85.0172]
    - [100.0, 92.41]
  capacity_mw: 77.1
  withdrawal_m3s: {default: 0, jun: 8, jul: 12.61, aug: 10}
  return_to: town
  return_share: 0.3
  efficiency:
    of: head
    table:
    - [55.0, 0.83]
    - [75.0, 0.9]
    - [88.0, 0.92]
    - [100.0, 0.91]
  travel_time_h: 150.12
  min_release_m3s:
    by_year_type:
      dry: 6
      normal: {default: 12, may: 70}
      wet: {default: 15, may: 148.62}
- id: weir
  min_release_m3s: 10.6
  storage_min_hm3: 12
  storage_max_hm3: 12
  level_m: 944
  tailwater_m:
    table:
    - [0.0, 915.0]
    - [102.4, 916.4]
    - [614.4, 920.0]
  turbine_max_m3s: 102.4
  capacity_mw: 25.7
  downstream: town
inflows: {file: inflows.csv, unit: m3/s}
junctions:
- {id: gorge, downstream: middle, min_release_m3s: 2.55}
- id: town
  min_release_m3s: {default: 15, aug: 24.49}
links:
- {id: tunnel, from: gorge, to: side, max_m3s: 4.99}
- id: canal
  from: weir
  min_m3s: {default: 0, jul: 4}
  max_m3s: 6
- {id: lift, from: side, to: high, max_m3s: 9.93, pump_efficiency: 0.88}
- {id: pump, from: middle, to: high, max_m3s: 23.19, pump_efficiency: 0.87}
blocks:
- id: peak
  share: {default: 0.17, dec: 0.25, jan: 0.25}
- {id: day, share: 0.45}
- {id: night}
price_per_mwh:
  by_block:
    peak: {default: 126.11, jan: 165, may: 80}
    day: 57.53
    night: {default: 27.32, may: 9}
operation: {objective: revenue}
year_types:
  at: high
  months: [apr, may, jun, jul]
  below_hm3: {dry: 440, normal: 560, wet: .inf}
