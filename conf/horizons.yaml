# What does knowing the future add? One INVENTED river under each horizon: base solves each year alone, with its inflow
# known; continuous carries storage over; policy knows only the past and the odds, and is the one to quote; and the
# rolling scenarios trust a forecast.
format: 1
name: Alder River (invented), horizons
reservoirs: ../sample-data/alder/reservoirs.yaml
inflows:
  file: ../sample-data/alder/inflows.csv
  unit: m3/s
ensemble:
  realizations: 10
scenarios:
  - name: continuous
    set: {operation.horizon: continuous}
  - name: policy
    set: {operation.horizon: policy}
  - name: rolling-average
    set: {operation.horizon: rolling, operation.forecast: average}
  - name: rolling-persistence
    set: {operation.horizon: rolling, operation.forecast: persistence, operation.lookahead: 18}
