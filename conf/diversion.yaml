# A diversion scheme on an INVENTED river. A tunnel brings a side stream into the reservoir, whose plant discharges far
# down the valley. Both reaches that are left dry are owed a compensation flow. What does that cost, and what would a
# larger tunnel gain?
format: 1
name: Rowan Water diversion (invented)
reservoirs:
  - id: rowan
    downstream: bridge          # spill stays in the river
    turbine_to: lowmoor         # the turbines' water does not
    storage_min_hm3: 20
    storage_max_hm3: 140
    storage_start_hm3: 90
    level_m: {table: [[20, 512], [70, 531], [140, 545]]}
    tailwater_m: 305
    turbine_max_m3s: 24
    capacity_mw: 49
    head_loss_m: {polynomial: [0, 0, 0.012]}
    efficiency: {of: flow, table: [[0, 0.8], [12, 0.9], [19, 0.92], [24, 0.91]]}
    min_release_m3s:            # the compensation flow, owed by spill alone
      by_year_type: {dry: 0.8, default: {default: 1.2, may: 3}}
    or_inflow: true
  - id: lowmoor
    storage_min_hm3: 6
    storage_max_hm3: 6
    level_m: 304
    tailwater_m: {table: [[0, 276], [40, 277.2], [160, 279]]}
    turbine_max_m3s: 34
    capacity_mw: 8
junctions:
  - {id: intake, downstream: bridge, min_release_m3s: 0.7, or_inflow: true}
  - {id: bridge, downstream: lowmoor, travel_time_h: 6}
links:
  - {id: tunnel, from: intake, to: rowan, max_m3s: 5}
groups:
  - {id: scheme, reservoirs: [rowan, lowmoor], max_mw: 54}    # they share a line
year_types:
  at: rowan
  months: [apr, may, jun]
  below_hm3: {dry: 115, normal: 170, wet: .inf}
inflows:
  file: ../sample-data/rowan/inflows.csv
  unit: m3/s
ensemble:
  realizations: 20
scenarios:
  - name: no-compensation
    set: {reservoirs.rowan.min_release_m3s: 0, junctions.intake.min_release_m3s: 0}
  - name: larger-tunnel
    set: {links.tunnel.max_m3s: 9}
