# What will the plants really make? The river and its rules are INVENTED, and its meter readings synthetic. The same
# plants are run with perfect foresight, by a trained policy and by the operator's guide curves. Each way is set beside
# 20 metered years, and calibrated on 14 of them. See docs/decisions.md.
format: 1
name: Alder River (invented), backcast
reservoirs: ../sample-data/alder/reservoirs.yaml
inflows:
  file: ../sample-data/alder/inflows.csv
  unit: m3/s
operation: {horizon: continuous}
ensemble:
  realizations: 10
observed_generation: {file: ../sample-data/alder/generation-monthly.csv, calibrate: [2005, 2018]}
observed_storage: ../sample-data/alder/storage-monthly.csv
scenarios:
  - name: policy
    set: {operation.horizon: policy}
  - name: guide-curves
    set: &guides
      operation.horizon: rules
      reservoirs.highfell.guide_level_m: {default: 912, dec: 909, jan: 905, feb: 900, mar: 895, apr: 896, may: 905}
      reservoirs.birch.guide_storage_af: {default: 68000, jan: 60000, feb: 52000, mar: 45000, apr: 50000}
      reservoirs.alderford.guide_storage_hm3: {default: 240, mar: 210, apr: 210}
  # A what-if is not fitted to the meter. It takes the factors of guide-curves, which is run in the same way.
  - name: guide-curves-drier
    set: {<<: *guides, inflows.scale: 0.9}
