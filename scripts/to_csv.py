#!/usr/bin/env python3
"""Converts a time series from NetCDF or JSON to a CSV file that Hydrosweep reads."""

from __future__ import annotations

import argparse
import csv
import importlib
import itertools
import json
import os
import re
import sys
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

Table = list[tuple[str, Sequence[Any]]]  # Each column's heading and cells.

MOST_CELLS = 20_000_000  # The reader's limit.
NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
DATE = re.compile(r"\d{4}[-/]\d\d?\b|\d\d?[./-]\d\d?[./-]\d{4}")
GRID = re.compile(r"r?(lat|lon)(itude|gitude)?|[xy]|degrees?_?(north|east|n|e)|south_north|west_east", re.I)
MEMBER = re.compile(r"reali[sz]ations?|(ens|ensemble)?_?members?|ens|ensemble|number", re.I)


class Refusal(Exception):
    """What is wrong with the file, and the cure."""


def library(name: str) -> Any:  # noqa: ANN401
    try:
        return importlib.import_module(name)
    except ImportError:
        raise Refusal(f"reading it needs {name}. Install it: {sys.executable} -m pip install {name}") from None


def choose(found: Sequence[str], wanted: list[str], kind: str) -> list[str]:
    unknown = [name for name in wanted if name not in found]
    if unknown or (not wanted and len(found) > 1):
        problem = f"has no {kind} {unknown[0]}" if unknown else f"has more than one {kind}"
        raise Refusal(f"{problem}. Choose with --series among: {', '.join(found)}")
    return wanted or list(found)


def heading(name: str, unit: object) -> str:
    return f"{name} ({unit})" if unit else name


def stamps(times: Iterable[Any], zone: str = "") -> list[str]:
    """Takes the dates of model calendars too. Half a second absorbs the rounding of a time stored as a float."""
    texts = [(time + timedelta(seconds=0.5)).isoformat()[:19] for time in times]
    whole_days = all(text.endswith("T00:00:00") for text in texts)
    return [text[:10] if whole_days else text + zone for text in texts]


def netcdf_dates(time: Any, variables: dict[str, Any]) -> list[str]:  # noqa: ANN401
    bounds = getattr(time, "bounds", "")
    numbers = variables[bounds][:].min(axis=1) if bounds in variables else time[:]
    if library("numpy").ma.masked_invalid(numbers).count() < len(numbers):
        raise Refusal(f"{time.name} has missing times. Export it without those steps.")
    # The library would shift the times to UTC, and so a local midnight into the day before.
    units = re.sub(r"(:\d\d(\.\d*)?) *[-+]\d\d?(:?\d\d)? *$", r"\1", time.units)
    try:
        return stamps(library("netCDF4").num2date(numbers, units, getattr(time, "calendar", "standard")))
    except (ValueError, OverflowError) as error:
        raise Refusal(f"{time.name} in '{units}' gives no dates ({error}). Export it in days since a date.") from None


def netcdf_labels(dimension: Any, variables: dict[str, Any]) -> Table:  # noqa: ANN401
    name, own = dimension.name, variables.get(dimension.name)
    marks = [name, *(str(getattr(own, key, "")) for key in ("standard_name", "units", "axis"))]
    if any(GRID.fullmatch(mark) for mark in marks):
        if len(dimension) > 1:
            raise Refusal("is a grid. Pick a cell first, as with: cdo remapnn,lon=40.5_lat=38.7 FILE cell.nc")
        return []
    along = [v for v in variables.values() if v.dimensions[:1] == (name,) and v.ndim == 1 + (v.dtype == "S1")]
    named = [v for v in along if hasattr(v, "cf_role")] or [v for v in along if v.name == name]
    named = named or [v for v in along if v.dtype in (str, "S1")]
    labels = named[0][:] if len(named) == 1 else range(1, len(dimension) + 1)
    if getattr(labels, "ndim", 1) == 2:
        labels = library("netCDF4").chartostring(labels)
    return [("realization" if any(map(MEMBER.fullmatch, marks)) else name, [str(label).strip() for label in labels])]


def from_netcdf(file: Path, wanted: list[str]) -> Table:
    with library("netCDF4").Dataset(file.resolve()) as data:
        variables = data.variables
        every = list(variables.values())
        # The library reads zeros beyond the end of a classic file.
        if data.disk_format == "NETCDF3" and sum(v.size * v.dtype.itemsize for v in every) > file.stat().st_size:
            raise Refusal("is cut short. Copy or export it again.")
        if any(hasattr(v, "sample_dimension") or hasattr(v, "instance_dimension") for v in every):
            raise Refusal("holds its stations as a ragged array. Export it with a dimension each for station and time.")
        clocks = [v for v in every if v.ndim == 1 and " since " in str(getattr(v, "units", ""))]
        clocks = [v for v in clocks if v.dimensions == (v.name,)] or clocks
        bounds = [getattr(v, "bounds", "") for v in every]
        times = {v.name: [t for t in clocks if t.dimensions[0] in v.dimensions] for v in every if v not in clocks}
        found = [n for n in times if len(times[n]) == 1 and n not in bounds and variables[n].dtype not in (str, "S1")]
        if not found:
            raise Refusal("has no variable along one time axis. Export it with times in 'days since' a date.")
        chosen = [variables[name] for name in choose(found, wanted, "variable")]
        dimensions, time = chosen[0].dimensions, times[chosen[0].name][0]
        if any(v.dimensions != dimensions for v in chosen):
            raise Refusal("the variables have different dimensions. Convert them one at a time.")
        others = [data.dimensions[name] for name in dimensions if name != time.dimensions[0]]
        axes = [axis for dimension in others for axis in netcdf_labels(dimension, variables)]
        axes.append(("date", netcdf_dates(time, variables)))
        if chosen[0].size * (len(axes) + len(chosen)) > MOST_CELLS:
            raise Refusal(f"gives over {MOST_CELLS:,} cells. Cut out your stations first, as with ncks -d.")
        table: Table = list(zip([name for name, _ in axes], zip(*itertools.product(*(cells for _, cells in axes)))))
        numpy = library("numpy")
        for v in chosen:
            values = numpy.moveaxis(numpy.ma.masked_invalid(v[:]), dimensions.index(time.dimensions[0]), -1)
            table.append((heading(v.name, getattr(v, "units", "")), values.ravel().astype(str).filled("")))
        return table


def flat(values: Iterable[object]) -> bool:
    return not any(isinstance(value, (dict, list)) for value in values)


def fields(record: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, object]]:
    for key, value in record.items():
        if isinstance(value, dict):
            yield from fields(value, f"{prefix}{key}.")
        elif not isinstance(value, list):
            yield prefix + key, value
        elif flat(value):
            yield prefix + key, " ".join(map(str, value))


def json_columns(node: object) -> dict[str, list[Any]]:
    """The columns of a node that has the shape of a table, or none."""
    if isinstance(node, list) and all(isinstance(row, dict) for row in node):
        rows = [dict(fields(row)) for row in node]
        return {key: [row.get(key) for row in rows] for key in dict.fromkeys(itertools.chain(*rows))}
    if isinstance(node, list) and all(isinstance(row, list) and len(row) == 2 and flat(row) for row in node):
        return dict(zip(("time", "value"), map(list, zip(*node))))
    if not isinstance(node, dict) or not node:
        return {}
    # What pandas writes: a series or rows by their index, columns by their name, and the "split" form.
    if all(re.match(r"-?\d", key) for key in node):
        rows = [row if isinstance(row, dict) else {"value": row} for row in node.values()]
        return {"index": list(node), **json_columns(rows)} if all(flat(row.values()) for row in rows) else {}
    if all(isinstance(column, dict) and flat(column.values()) and json_columns(column) for column in node.values()):
        index = list(dict.fromkeys(itertools.chain(*node.values())))
        return {"index": index, **{key: [*map(column.get, index)] for key, column in node.items()}}
    arrays = {key: value for key, value in node.items() if isinstance(value, list) and value and flat(value)}
    if "columns" in arrays and isinstance(node.get("data"), list):
        names = [str(name) for name in arrays.pop("columns")]
        arrays.update(json_columns([dict(zip(names, row)) for row in node["data"]]))
    return arrays if len({len(cells) for cells in arrays.values()}) == 1 else {}


def from_epoch(name: str, cells: Sequence[Any]) -> list[str] | None:
    """Dates, if the cells count from 1970. Whole minutes tell such counts from digits like 196610010900."""
    if re.search(r"date|time|index|month|day|unix|epoch", name, re.I) and all(
        re.fullmatch(r"-?\d+", str(c)) for c in cells
    ):
        counts = [int(cell) for cell in cells]
        for scale in (1, 10**3, 10**6, 10**9):
            if 1e7 < max(map(abs, counts)) / scale < 1e10 and not any(count % (60 * scale) for count in counts):
                return stamps((datetime(1970, 1, 1) + timedelta(seconds=count // scale) for count in counts), "Z")
    return None


def json_tables(node: object, path: str, unit: object, site: str) -> Iterator[tuple[str, str, Table]]:
    """Each table's path, site and columns. The unit is one for them all, or one for each heading."""
    if isinstance(node, dict):
        if "sourceInfo" in node and "variable" in node:  # WaterML
            site = node["sourceInfo"].get("siteCode", [{}])[0].get("value", "")
            unit = node["variable"].get("unit", {}).get("unitCode")
        unit = node.get("unit", node.get("units", unit))
    columns = json_columns(node)
    if "index" in columns and all(str(cell) == str(at) for at, cell in enumerate(columns["index"])):
        del columns["index"]
    if len(columns) > 1:
        others = [name for name, cells in columns.items() if not is_dates(name, cells)]
        units = unit if isinstance(unit, dict) else {others[0] if len(others) == 1 else "value": unit}
        yield path or ".", site, [(heading(n, n in others and units.get(n)), cells) for n, cells in columns.items()]
    if isinstance(node, list):
        for at, child in enumerate(node):
            yield from json_tables(child, f"{path}[{at}]", unit, site)
    elif isinstance(node, dict) and not (columns and all(isinstance(child, dict) for child in node.values())):
        for key, child in node.items():
            yield from json_tables(child, f"{path}.{key}".lstrip("."), node.get(f"{key}_units", unit), site)


def is_dates(name: str, cells: Sequence[Any]) -> bool:
    return all(DATE.match(str(cell)) for cell in cells) or from_epoch(name, cells) is not None


def from_json(file: Path, wanted: list[str]) -> Table:
    tables = {path: (site, table) for path, site, table in json_tables(json.loads(file.read_bytes()), "", None, "")}
    if not tables:
        raise Refusal("has no table. Export it as an array of records or of pairs, or as arrays of one length.")
    # Arrays without dates are metadata, unless there is nothing else, as in a curve.
    dated = [path for path, (_, table) in tables.items() if path in wanted or any(is_dates(*c) for c in table)]
    chosen = choose(dated or list(tables), wanted, "array")
    headings = [name for name, _ in tables[chosen[0]][1]]
    if any([name for name, _ in tables[path][1]] != headings for path in chosen):
        raise Refusal("the arrays differ in their fields or units. Convert them one at a time.")
    table: Table = []
    if len(chosen) > 1 or tables[chosen[0]][0]:
        table.append(("site", [tables[path][0] or path for path in chosen for _ in tables[path][1][0][1]]))
    for at, name in enumerate(headings):
        cells = [cell for path in chosen for cell in tables[path][1][at][1]]
        if dates := from_epoch(name, cells):
            cure = " Set time_zone beside the file for local dates." if dates[0].endswith("Z") else ""
            print(f"note: {name} is read as time since 1970: {cells[0]} is {dates[0]}.{cure}", file=sys.stderr)
        table.append(("date" if name == "index" and is_dates(name, cells) else name, dates or cells))
    return table


def read(file: Path, wanted: list[str]) -> Table:
    with file.open("rb") as stream:
        head = stream.read(4096)
    if head.startswith((b"CDF\1", b"CDF\2", b"CDF\5", b"\x89HDF")):
        return from_netcdf(file, wanted)
    # Byte order marks, and the zeros of UTF-16.
    if head.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith((b"[", b"{")):
        return from_json(file, wanted)
    raise Refusal("is not NetCDF or JSON. Give any other file to Hydrosweep, which reads it or says what to do.")


def cell_text(cell: object) -> str:
    text = "" if cell is None or cell != cell else str(cell)
    return f"'{text}" if text.startswith(("=", "+", "-", "@")) and not NUMBER.fullmatch(text) else text


def write(table: Table, out: Path) -> None:
    with tempfile.TemporaryDirectory(dir=out.parent) as folder:
        part = Path(folder, "part")
        with part.open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream).writerows(
                zip(*(map(cell_text, itertools.chain([name], cells)) for name, cells in table))
            )
        os.replace(part, out)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("out", type=Path, metavar="OUT.csv")
    parser.add_argument("--series", action="append", default=[], metavar="NAME", help="a variable or an array")
    args = parser.parse_args()
    at_fault = args.file
    try:
        if args.out.suffix.lower() != ".csv" or (args.out.exists() and args.out.samefile(args.file)):
            raise Refusal(f"will not be written to {args.out}. Name another file, ending in .csv.")
        table = read(args.file, list(dict.fromkeys(args.series)))
        if not len(table[-1][1]):
            raise Refusal("the series is empty. Choose another, or export it again.")
        at_fault = args.out
        write(table, args.out)
        print(f"Wrote {len(table[0][1])} rows to {args.out}: {', '.join(name for name, _ in table)}")
        return 0
    except Refusal as refusal:
        problem = str(refusal)
    except Exception as error:  # The libraries raise all kinds for a damaged file.
        by_system = isinstance(error, OSError) and (error.errno or 0) > 0
        cure = "Check the path and its permissions." if by_system else "Copy or export it again."
        reason = getattr(error, "strerror", None) or error
        problem = f"cannot be {'read' if at_fault == args.file else 'written'} ({reason}). {cure}"
    print(" ".join(f"error: {at_fault}: {problem}".splitlines()), file=sys.stderr)
    return 2


if __name__ == "__main__":
    sys.exit(main())
