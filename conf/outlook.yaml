# What will the plants make in the next twelve months, and will they spill or fall short? (The river is INVENTED.) The
# outlook starts where the record ends, from the last observed storages. See docs/decisions.md.
format: 1
name: Alder River (invented), next year's outlook
reservoirs: ../sample-data/alder/reservoirs.yaml
inflows:
  file: ../sample-data/alder/inflows.csv
  unit: m3/s
operation:
  horizon: policy
ensemble:
  realizations: 500
  start: latest
  start_storage: {file: ../sample-data/alder/storage-monthly.csv, unit: hm3}
