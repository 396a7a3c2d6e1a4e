# What do the plants make under operating rules? The river, its dams and these rules are INVENTED. The base is the most
# that any operation could get; the scenarios follow guide curves and target releases, without foresight.
format: 1
name: Alder River (invented), rules
reservoirs: ../sample-data/alder/reservoirs.yaml
inflows:
  file: ../sample-data/alder/inflows.csv
  unit: m3/s
operation: {horizon: continuous}
ensemble:
  realizations: 10
scenarios:
  - name: guide-curves
    set: &guides
      operation.horizon: rules
      # Drawn down through the winter, and refilled by the snowmelt.
      reservoirs.highfell.guide_level_m: {default: 912, dec: 909, jan: 905, feb: 900, mar: 895, apr: 896, may: 905}
      reservoirs.birch.guide_storage_af: {default: 68000, jan: 60000, feb: 52000, mar: 45000, apr: 50000}
      reservoirs.alderford.guide_storage_hm3: {default: 240, mar: 210, apr: 210}
  - name: hedging
    set:
      <<: *guides
      # A steady release that is cut as the pool falls.
      reservoirs.highfell.target_release_m3s: {of: storage, table: [[130, 6], [350, 16], [700, 22]]}
