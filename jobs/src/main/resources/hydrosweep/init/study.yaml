# A Hydrosweep study. These two dams are INVENTED, and their flows synthetic: replace them with yours, and run
#   hydrosweep validate study.yaml
# after each change. Lines that start with # are optional keys. docs/study-file.md describes them all.
format: 1
name: My river

# In any order. A key may end in _af, _m3, _ft, _cfs, _acres or _in in place of its metric unit.
# Limits may differ by month: {default: 700, apr: 620}.
reservoirs:
  - id: upper                    # also the heading of its column in the inflow file
    name: Upper Dam
    downstream: lower            # the dam that receives its releases
    storage_min_hm3: 130         # or level_min_m
    storage_max_hm3: 700         # or level_max_m
    storage_start_hm3: 600       # usual on the first day of the year; default: full
    level_m:                     # [storage in hm3, level in m]
      table: [[119, 870], [205, 880], [322, 890], [472, 900], [767, 915]]
    tailwater_m: 742             # or a table of [release in m3/s, level in m]
    turbine_max_m3s: 62
    capacity_mw: 88
    efficiency: 0.9
    # head_loss_m: 3.5
    # availability: {default: 1, sep: 0.5}
    # area_km2: {table: [[119, 7.2], [767, 22.6]]}
    # evaporation_mm: {default: 20, jul: 125, aug: 110}

  - id: lower
    name: Lower Dam
    storage_min_hm3: 90
    storage_max_hm3: 240
    storage_start_hm3: 200
    level_m: {table: [[90, 633], [160, 641.7], [240, 648.6]]}
    tailwater_m: 589
    turbine_max_m3s: 80
    min_release_m3s: 15          # owed to the river below
    # withdrawal_m3s: {default: 0, jul: 10, aug: 9}

inflows:
  file: inflows.csv              # text, .xlsx or Parquet; monthly, weekly or daily
  unit: m3/s                     # or cfs, l/s; or a volume for each row: m3, hm3, acre-ft
  kind: local                    # total, if each dam's flow includes that of the dams above it
  # gaps: interpolate            # or skip-year; by default a gap is refused
  # period: [2001, 2020]

calendar:
  year_starts: oct

operation:
  horizon: policy                # an operator who knows the odds, but not the future: the figure to quote
  modes: [cascade]               # add single to see what running the dams together gains
  # caution: 3                   # above 1, fewer obligations are missed, at some cost in energy
  # objective: revenue           # energy by default; revenue needs price_per_mwh

# price_per_mwh: {default: 60, jan: 80}

ensemble:                        # synthetic records like yours; leave out to solve the record alone
  realizations: 100

# targets:
#   energy_mwh: 400000

scenarios:
  - name: foresight              # the optimum with all inflows known: a ceiling, and no figure to quote
    set: {operation.horizon: continuous}
#   - name: larger-plant
#     set: {reservoirs.upper.turbine_max_m3s: 75, reservoirs.upper.capacity_mw: 106}

# grid:
#   - inflows.scale: [0.8, 0.9]
