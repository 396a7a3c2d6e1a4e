"""The Murat dams under invented rules, as a Pywr model that gives the same storages as Hydrosweep."""

from collections.abc import Callable

import numpy as np
import pandas as pd
from pywr.core import Model, Scenario
from pywr.nodes import Catchment, Link, Output, Storage
from pywr.parameters import (
    AggregatedParameter,
    ArrayIndexedParameter,
    MaxParameter,
    NegativeMaxParameter,
    StorageParameter,
)
from pywr.recorders import NumpyArrayStorageRecorder

from programs import Json, horizons, monthly, quickest

STUDY = "conf/murat.yaml"
MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split()
# The guide curves draw the pools down before the snowmelt. Shares of the active storage, from January.
FULLNESS = np.array([0.65, 0.6, 0.6, 0.85, 1, 0.95, 0.9, 0.8, 0.75, 0.7, 0.7, 0.65])
TARGETS_M3S = [60, 78, 0, 100]
# Pywr is quickest with many scenarios in one run.
SCENARIOS = 100
SAME_WITHIN_HM3 = 1e-5


def guide_hm3(dam: Json) -> np.ndarray:
    least, most = (dam["reservoir"][name]["januaryFirst"][0] for name in ("storageMinHm3", "storageMaxHm3"))
    return np.floor(least + FULLNESS * (most - least))


def changes(problem: Json) -> list[str]:
    """What turns the study into one with these rules."""
    sets = ["operation.horizon=rules"]
    for dam, target_m3s in zip(problem["dams"], TARGETS_M3S, strict=True):
        guide = ", ".join(f"{month}: {hm3}" for month, hm3 in zip(MONTHS, guide_hm3(dam)))
        path = f"reservoirs.{dam['reservoir']['id']}"
        sets += [f"{path}.guide_storage_hm3={{{guide}}}", f"{path}.target_release_m3s={target_m3s}"]
    return sets


def build(problem: Json, scenarios: int) -> tuple[Model, list[Storage]]:
    """A day of the model stands for a month, so that its flows are volumes. It has no heads and no energy."""
    dams = problem["dams"]
    (record,) = horizons(problem | {"horizon": "CONTINUOUS"})
    first = pd.Timestamp("2000-01-01")
    model = Model(start=first, end=first + pd.Timedelta(days=len(record.months) - 1), timestep=1, solver="glpk-edge")
    Scenario(model, "copies", size=scenarios)

    def series(values: np.ndarray) -> ArrayIndexedParameter:
        return ArrayIndexedParameter(model, np.ascontiguousarray(values, dtype=float))

    def link(name: str, source: object, target: object, **limits: object) -> None:
        way = Link(model, name, **limits)
        source.connect(way)
        way.connect(target)

    sites = [Link(model, f"site {j}") for j in range(len(dams))]
    sea = Output(model, "sea")
    stores = []
    for j, dam in enumerate(dams):
        # Each dam goes before all below it: target, guide, turbines, the room above the guide, and last the spillway.
        unit = 10.0 ** (len(dams) - j)
        site, below = sites[j], sites[dam["downstream"]] if dam["downstream"] >= 0 else sea
        Catchment(model, f"inflow {j}", flow=series(record.inflow_hm3[j])).connect(site)
        least, most = (monthly(dams, name, record)[j, 0] for name in ("storageMinHm3", "storageMaxHm3"))
        store = Storage(
            model, f"store {j}", min_volume=least, max_volume=most, initial_volume=dam["startHm3"], cost=-3 * unit
        )
        guide = series(-guide_hm3(dam)[record.months])
        above_guide = AggregatedParameter(model, [StorageParameter(model, store), guide], agg_func="sum")
        link(f"fill to guide {j}", site, store, max_flow=NegativeMaxParameter(model, above_guide))
        link(f"fill above guide {j}", site, store, cost=2 * unit)
        link(f"draw to guide {j}", store, site, max_flow=MaxParameter(model, above_guide), cost=-1.99 * unit)
        link(f"draw below guide {j}", store, site, cost=0.01 * unit)
        target_hm3 = TARGETS_M3S[j] * record.seconds[0] / 1e6
        turbines_hm3 = monthly(dams, "turbineMaxM3s", record)[j, 0]
        link(f"target {j}", site, below, max_flow=target_hm3, cost=-4 * unit)
        link(f"turbines {j}", site, below, max_flow=turbines_hm3 - target_hm3, cost=-2 * unit)
        link(f"spillway {j}", site, below)
        stores.append(store)
    return model, stores


def timer(problem: Json) -> Callable[[], float]:
    """Gives the seconds for a year. Stops unless every storage agrees with ours."""
    checked, stores = build(problem, 1)
    recorders = [NumpyArrayStorageRecorder(checked, store) for store in stores]
    checked.run()
    ours = np.hstack([year["storageHm3"] for year in problem["years"]])
    error = np.abs(np.array([recorder.data[:, 0] for recorder in recorders]) - ours).max()
    if not error < SAME_WITHIN_HM3:
        raise SystemExit(f"Pywr and Hydrosweep disagree by {error:.1e} hm³, so no ratio is given.")
    model, _ = build(problem, SCENARIOS)
    model.setup()
    return lambda: quickest(model.run)[0] / SCENARIOS / len(problem["years"])
