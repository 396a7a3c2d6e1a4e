"""The checks of to_csv.py. scripts/convert-test runs them."""

import calendar
import csv
import importlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from pathlib import Path

import to_csv

netcdf = importlib.import_module("netCDF4")
numpy = importlib.import_module("numpy")

# Two water years, the second with a leap day. Each month has a flow of its own, so that a shift shows.
EDGES = [datetime(1966 + (9 + at) // 12, (9 + at) % 12 + 1, 1) for at in range(25)]
MONTHS = EDGES[:-1]
DAYS = [EDGES[0] + timedelta(days=at) for at in range((EDGES[-1] - EDGES[0]).days)]
FLOWS = [10.5 + at for at in range(24)]
DAILY = [FLOWS[MONTHS.index(day.replace(day=1))] for day in DAYS]
SINCE = "days since 1966-10-01"
OFFSETS = [(edge - EDGES[0]).days for edge in EDGES]

Variable = tuple[str, str | type, object, dict[str, object]]  # Dimensions, type, values and attributes.
# What Hydrosweep must read, by reservoir: the file, its unit, the site, and the multiple of FLOWS in m3/s.
expected: dict[str, tuple[str, str, str, float]] = {}


def run(*arguments: str, flags: Sequence[str] = ()) -> subprocess.CompletedProcess[str]:
    return subprocess.run([sys.executable, *flags, to_csv.__file__, *arguments], capture_output=True, text=True)


def convert(file: str, *series: str) -> list[str]:
    result = run(file, f"{file}.csv", *(f"--series={name}" for name in series))
    assert result.returncode == 0, result.stderr
    return Path(f"{file}.csv").read_text(encoding="utf-8").splitlines()


def expect(file: str, site: str = "", times: float = 1, unit: str = "m3/s") -> None:
    expected[f"r{len(expected)}"] = (f"{file}.csv", unit, site, times)


def refused(file: str, words: str, *series: str, out: str = "out.csv", flags: Sequence[str] = ()) -> None:
    before = {path: path.read_bytes() for path in Path().iterdir()}
    result = run(file, out, *(f"--series={name}" for name in series), flags=flags)
    assert result.returncode == 2 and result.stderr.count("\n") == 1, result
    assert words in result.stderr and (file in result.stderr or out in result.stderr), result.stderr
    assert before == {path: path.read_bytes() for path in Path().iterdir()}


def make_netcdf(file: str, form: str = "NETCDF4", **variables: Variable) -> str:
    with netcdf.Dataset(file, "w", format=form) as data:
        for name, (dimensions, kind, values, attributes) in variables.items():
            for dimension, size in zip(dimensions.split(), numpy.shape(values)):
                if dimension not in data.dimensions:
                    data.createDimension(dimension, size)
            variable = data.createVariable(name, kind, dimensions.split(), fill_value=attributes.get("_FillValue"))
            variable.setncatts({key: value for key, value in attributes.items() if key != "_FillValue"})
            variable[:] = numpy.asanyarray(values)
    return file


def make_json(file: str, content: object, encoding: str = "utf-8") -> str:
    Path(file).write_text(json.dumps(content), encoding=encoding)
    return file


TIME: Variable = ("time", "f8", OFFSETS[:-1], {"units": SINCE})
FLOW: Variable = ("time", "f4", FLOWS, {"units": "m3 s-1"})


def netcdf_classic_with_packed_stations() -> None:
    names = [list("UK\0"), list("LK ")]
    file = make_netcdf(
        "stations",
        "NETCDF3_CLASSIC",
        time=("time", "i4", range(len(DAYS)), {"units": f"{SINCE} 00:00:00 +03:00"}),
        station=("station", "i4", [7, 8], {}),
        lat=("station", "f4", [38, 39], {"units": "degrees_north"}),
        code=("station letters", "S1", names, {"cf_role": "timeseries_id"}),
        q=("time station", "i2", [[q, 2 * q] for q in DAILY], {"units": "m3 s-1", "scale_factor": 0.5}),
    )
    assert convert(file)[:2] == ["station,date,q (m3 s-1)", "UK,1966-10-01,10.5"]
    expect(file, "UK")
    expect(file, "LK", 2)
    Path("short").write_bytes(Path(file).read_bytes()[:-2000])
    refused("short", "cut short")


def netcdf_months_stamped_at_their_end() -> None:
    file = make_netcdf(
        "bounds",
        time=("time", "f8", OFFSETS[1:], {"units": SINCE, "bounds": "edges"}),
        edges=("time two", "f8", list(zip(OFFSETS, OFFSETS[1:])), {}),
        flow=FLOW,
        stage=("time", "f4", FLOWS, {"units": "m"}),
    )
    refused(file, "--series among: flow, stage\n")
    refused(file, "no variable rain", "rain")
    assert convert(file, "stage", "flow")[0] == "date,stage (m),flow (m3 s-1)"
    assert convert(file, "flow")[1] == "1966-10-01,10.5"
    expect(file)


def netcdf_model_calendars() -> None:
    for name, last in (("360_day", "2040-02-30"), ("noleap", "2040-03-02")):
        time: Variable = ("time", "f8", [0, 1, 2], {"units": "days since 2040-02-28", "calendar": name})
        flow: Variable = ("time", "f4", [0.1, -5, float("nan")], {"_FillValue": -5})
        lines = convert(make_netcdf(name, time=time, q=flow))
        assert lines[1] == "2040-02-28,0.1" and lines[2].endswith(",") and lines[3] == f"{last},", lines


def netcdf_ensemble() -> None:
    file = make_netcdf(
        "ensemble",
        time=("time", "f8", [0, 1], {"units": SINCE}),
        member=("member", "i4", [0, 1], {}),
        name=("site", str, ["Kaleköy", "=A1"], {"cf_role": "timeseries_id"}),
        q=("member time site", "i4", [[[1, 2], [3, 4]], [[5, 6], [7, -8]]], {"units": "cfs"}),
    )
    lines = convert(file)
    assert lines[:3] == ["realization,site,date,q (cfs)", "0,Kaleköy,1966-10-01,1", "0,Kaleköy,1966-10-02,3"], lines
    assert lines[-2:] == ["1,'=A1,1966-10-01,6", "1,'=A1,1966-10-02,-8"], lines


def netcdf_grids() -> None:
    refused(make_netcdf("grid", time=TIME, q=("time lat lon", "f4", numpy.ones((24, 2, 2)), {})), "Pick a cell")
    cell = make_netcdf("cell", time=TIME, q=("time lat lon", "f4", [[[q]] for q in FLOWS], {}))
    assert convert(cell)[0] == "date,q"
    expect(cell)


def netcdf_refusals() -> None:
    refused(make_netcdf("timeless", q=FLOW), "no variable along one time axis")
    months: Variable = ("time", "f8", range(24), {"units": "months since 1966-10-01"})
    refused(make_netcdf("months", time=months, q=FLOW), "days since")
    sizes: Variable = ("station", "i4", [12, 12], {"sample_dimension": "time"})
    refused(make_netcdf("ragged", time=TIME, q=FLOW, sizes=sizes), "ragged")
    Path("damaged").write_bytes(Path("ragged").read_bytes()[:500])
    refused("damaged", "export it again")
    # -S hides the installed packages.
    refused("ragged", "pip install netCDF4", flags=["-S"])


def json_of_waterml() -> None:
    def gauge(code: str, times: int) -> object:
        values = [
            {"value": str(times * q), "qualifiers": ["A", "e"], "dateTime": f"{day.isoformat()}.000"}
            for day, q in zip(DAYS, DAILY)
        ]
        return {
            "sourceInfo": {"siteCode": [{"value": code, "network": "NWIS"}]},
            "variable": {"unit": {"unitCode": "ft3/s"}, "noDataValue": -999999.0},
            "values": [{"value": values, "qualifier": [{"qualifierCode": "A", "qualifierID": 0}]}],
        }

    notes = [{"value": "[ALL:09124700]", "title": "sites"}, {"value": "2020-01-01T00:00:00Z", "title": "requestDT"}]
    gauges = [gauge("09124700", 1), gauge("09128000", 2)]
    one = make_json("gauge", {"value": {"queryInfo": {"note": notes}, "timeSeries": gauges[:1]}})
    assert convert(one)[0] == "site,value (ft3/s),qualifiers,dateTime"
    expect(one, times=0.3048**3, unit="cfs")
    two = make_json("gauges", {"value": {"timeSeries": gauges}})
    paths = [f"value.timeSeries[{at}].values[0].value" for at in range(2)]
    refused(two, ", ".join(paths))
    convert(two, *paths)
    expect(two, "09128000", 2 * 0.3048**3, "cfs")


def json_shapes() -> None:
    dates = [str(month.date()) for month in MONTHS]
    counts = [calendar.timegm(month.timetuple()) * 1000 for month in MONTHS]
    meteo = {"daily_units": {"time": "iso8601", "q": "m³/s"}, "daily": {"time": dates, "q": FLOWS}}
    for name, headings, content in (
        ("meteo", "time,q (m³/s)", meteo),
        ("pairs", "time,value (m3/s)", {"unit": "m3/s", "data": list(zip([c // 1000 for c in counts], FLOWS))}),
        ("records", "date,q", [{"date": count, "q": q} for count, q in zip(counts, FLOWS)]),
        ("columns", "date,q", {"q": dict(zip(counts, FLOWS))}),
        ("numbered", "date,q", {"date": dict(enumerate(dates)), "q": dict(enumerate(FLOWS))}),
        ("index", "date,q", {date: {"q": q} for date, q in zip(dates, FLOWS)}),
        ("split", "date,q", {"columns": ["q"], "index": counts, "data": [[q] for q in FLOWS]}),
    ):
        lines = convert(make_json(name, content, "utf-16" if name == "meteo" else "utf-8-sig"))
        assert lines[:2] == [headings, "1966-10-01,10.5"], (name, lines[:2])
        expect(name)
    local = run(make_json("local", [[count - 3 * 3600_000, 1] for count in counts]), "local.csv")
    assert "1966-09-30T21:00:00Z. Set time_zone" in local.stderr, local.stderr


def json_cells() -> None:
    cells = ["=1+1", "+x", "-", "@a", "-1.5e3", -2, None, float("nan")]
    lines = convert(make_json("cells", [{"day": 19661001 + at, "=q": cell} for at, cell in enumerate(cells)]))
    assert [line.split(",")[1] for line in lines] == ["'=q", "'=1+1", "'+x", "'-", "'@a", "-1.5e3", "-2", "", ""]
    assert lines[1].startswith("19661001,")
    file = make_json("guarded", [{"site": "=UK", "date": str(m.date()), "flow": q} for m, q in zip(MONTHS, FLOWS)])
    convert(file)
    expect(file, "=UK")


def other_refusals() -> None:
    refused(make_json("uneven", {"time": ["1966-10", "1966-11"], "q": [1]}), "no table")
    Path("broken").write_text('[{"date": ')
    refused("broken", "line 1")
    Path("text.nc").write_text("date,q\n")
    refused("text.nc", "is not NetCDF")
    refused("absent", "Check the path")
    file = make_json("input.csv", [["1966-10", 1]])
    os.link(file, "link.csv")
    for out in (file, "link.csv", "text.nc"):
        refused(file, "Name another file", out=out)
    refused(file, "cannot be written", out="absent/out.csv")


def volumes_in_hydrosweep() -> None:
    dam = {"storage_min_hm3": 1, "storage_max_hm3": 9, "tailwater_m": 0, "turbine_max_m3s": 30}
    reservoirs = [
        {"id": name, "level_m": {"polynomial": [50, 1]}, "inflow_file": {"file": file, "unit": unit}, **dam}
        | ({"inflow_columns": {site: 1}} if site else {})
        for name, (file, unit, site, _) in expected.items()
    ]
    study = {"format": 1, "inflows": {"unit": "m3/s"}, "calendar": {"year_starts": "oct"}, "reservoirs": reservoirs}
    make_json("study.yaml", study)
    result = subprocess.run([launcher, "validate", "study.yaml", "--clean-csv", "clean.csv"], capture_output=True)
    assert result.returncode == 0, result.stderr.decode()
    rows = list(csv.DictReader(line for line in Path("clean.csv").read_text().splitlines() if line[0] != "#"))
    assert [row["date"] for row in rows] == [f"{day:%Y-%m-%d}" for day in DAYS]
    for name, (file, _, _, times) in expected.items():
        for row, flow in zip(rows, DAILY):
            volume = times * flow * 86400 / 1e6
            assert abs(float(row[name]) / volume - 1) < 1e-5, (file, row["date"], row[name], volume)


def model_ensemble_in_hydrosweep() -> None:
    time: Variable = ("time", "f8", range(360), {"units": "days since 2040-10-01", "calendar": "360_day"})
    flows: Variable = ("member time", "f4", numpy.ones((3, 360)), {"units": "m3 s-1"})
    convert(make_netcdf("model", time=time, member=("member", "i4", [0, 1, 2], {}), q=flows))
    dam = {"id": "a", "storage_min_hm3": 1, "storage_max_hm3": 9, "level_m": 50, "tailwater_m": 0, "turbine_max_m3s": 9}
    files = {"inflows": {"file": "cell.csv", "unit": "m3/s"}, "ensemble": {"file": "model.csv"}}
    study = make_json("model.yaml", {"reservoirs": [dam], **files})
    result = subprocess.run([launcher, "validate", study], capture_output=True, text=True)
    assert "3 realizations of 1 year" in result.stdout and "360-day" in result.stdout, result


def verdict(check: Callable[[], None]) -> str:
    try:
        check()
    except Exception:
        traceback.print_exc()
        return "failed"
    return "passed"


CHECKS = [
    netcdf_classic_with_packed_stations,
    netcdf_months_stamped_at_their_end,
    netcdf_model_calendars,
    netcdf_ensemble,
    netcdf_grids,
    netcdf_refusals,
    json_of_waterml,
    json_shapes,
    json_cells,
    other_refusals,
    model_ensemble_in_hydrosweep,
    volumes_in_hydrosweep,  # Last: it reads what the others expect, all in one start of Java.
]

if __name__ == "__main__":
    launcher = os.path.abspath(shutil.which(os.environ["HYDROSWEEP"]) or os.environ["HYDROSWEEP"])
    verdicts = []
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for check in CHECKS:
            verdicts.append(verdict(check))
            print(f"{verdicts[-1]}: {check.__name__.replace('_', ' ')}", flush=True)
    print(", ".join(f"{verdicts.count(word)} {word}" for word in ("passed", "failed")))
    sys.exit("failed" in verdicts)
