"""Hydrosweep's model as a nonlinear program for Ipopt and Fatrop, from the JSON that PeerProblem prints.

Each program is built once, with exact derivatives, and solves all its years without Python in the loop.
"""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import casadi as ca
import numpy as np

Json = dict[str, Any]
MWH_PER_HM3_M = 2.725
# The peers see km³ and an objective near 1 for each.
HM3, MWH = 1e3, 2.5e5
SECONDS_OF_PASSES = 3
OPTIONS: Json = {
    "ipopt": {"ipopt": {"print_level": 0, "sb": "yes", "tol": 1e-8}},
    "fatrop": {"structure_detection": "auto", "fatrop": {"print_level": 0, "tol": 1e-8, "mu_init": 0.02}},
}


@dataclass
class Horizon:
    months: np.ndarray
    seconds: np.ndarray
    inflow_hm3: np.ndarray  # by dam, then step
    our_mwh: float


def horizons(problem: Json) -> list[Horizon]:
    """The horizons that meet their obligations; the peers' programs have no other answer."""
    years = problem["years"]
    groups = [years] if problem["horizon"] == "CONTINUOUS" else [[year] for year in years]
    return [
        Horizon(
            *(np.hstack([year[key] for year in group]) for key in ("months", "seconds", "inflowHm3")),
            sum(year["energyMwh"] for year in group),
        )
        for group in groups
        if all(year["solved"] for year in group)
    ]


def curve(dam: Json, name: str, x: ca.SX) -> ca.SX:
    return piecewise(dam["reservoir"][name], x)


def piecewise(given: Json, x: ca.SX) -> ca.SX:
    shape = given["shape"]
    pieces = [ca.polyval(ca.SX(c[::-1]), x - origin) for origin, c in zip(shape["origins"], shape["coefficients"])]
    value = pieces[0]
    for start, piece in zip(shape["breaks"], pieces[1:]):
        value = ca.if_else(x >= start, piece, value)
    return value


def monthly(dams: list[Json], name: str, horizon: Horizon) -> np.ndarray:
    """By dam, then step; a flow comes back as a volume."""
    values = np.array([dam["reservoir"][name]["januaryFirst"] for dam in dams])[:, horizon.months]
    return values * horizon.seconds / 1e6 if name.endswith("M3s") else values


class Program:
    """Variables and rows go stage by stage (storages, turbine flows, spills), as Fatrop needs them."""

    def __init__(self, problem: Json, sample: Horizon) -> None:
        if problem["objective"] != "ENERGY":
            raise SystemExit("The peers know the energy objective only.")
        self.dams = dams = problem["dams"]
        count, steps = sample.inflow_hm3.shape
        depth_m = monthly(dams, "evaporationMm", sample) / 1000
        self.has_capacity = np.isfinite(monthly(dams, "capacityMw", sample)).any(1)
        self.has_min_release = monthly(dams, "minReleaseM3s", sample).any(1)
        supply, seconds = ca.SX.sym("supply", count, steps), ca.SX.sym("seconds", steps)
        storage, turbine, spill = (ca.SX.sym(name, count, steps + 1) for name in ("storage", "turbine", "spill"))
        rows, energy_mwh = [], 0
        for t in range(steps):
            release = turbine[:, t] + spill[:, t]
            balances, limits = [], []
            for j, dam in enumerate(dams):
                before, after = storage[j, t], storage[j, t + 1]
                above = sum(release[u] for u, other in enumerate(dams) if other["downstream"] == j)
                result = before + supply[j, t] + above - release[j]
                if depth_m[j, t]:
                    result -= depth_m[j, t] * curve(dam, "areaKm2", HM3 * (before + after) / 2) / HM3
                else:
                    after = result  # keeps the stage's cost free of the next stage's variables
                balances.append(storage[j, t + 1] - result)
                level = curve(dam, "levelM", HM3 * (after if problem["headAt"] == "END" else (before + after) / 2))
                tailwater = curve(dam, "tailwaterM", HM3 * release[j] * 1e6 / seconds[t])
                head = level - tailwater - dam["reservoir"]["headLossM"]
                made = MWH_PER_HM3_M * dam["reservoir"]["efficiency"] * HM3 * turbine[j, t] * head
                energy_mwh += made
                limits += [made / MWH] * int(self.has_capacity[j]) + [release[j]] * int(self.has_min_release[j])
            rows += balances + limits
        x = ca.vec(ca.vertcat(storage, turbine, spill))[: -2 * count]
        self.nlp = {"x": x, "p": ca.vertcat(ca.vec(supply), seconds), "f": -energy_mwh / MWH, "g": ca.vertcat(*rows)}

    def arguments(self, horizon: Horizon) -> dict[str, np.ndarray]:
        def limit(name: str) -> np.ndarray:
            return monthly(self.dams, name, horizon)

        def by_stage(storages: np.ndarray, turbines: np.ndarray, spills: np.ndarray) -> np.ndarray:
            before = np.c_[[dam["startHm3"] for dam in self.dams], storages[:, :-1]]
            return np.r_[np.vstack([before, turbines, spills]).ravel("F"), storages[:, -1]] / HM3

        floor, available = limit("storageMinHm3"), limit("availability")
        floor[:, -1] = np.maximum(floor[:, -1], [dam["endHm3"] for dam in self.dams])
        low = by_stage(floor, limit("mustRunM3s"), limit("spillMinM3s"))
        high = by_stage(limit("storageMaxHm3"), available * limit("turbineMaxM3s"), limit("spillMaxM3s"))
        capacity = available * limit("capacityMw") * horizon.seconds / 3600 / MWH
        free = np.full(len(horizon.months), np.inf)
        bounds = [(np.zeros_like(free), np.zeros_like(free))] * len(self.dams)
        for j in range(len(self.dams)):
            bounds += [(-free, capacity[j])] * int(self.has_capacity[j])
            bounds += [(limit("minReleaseM3s")[j] / HM3, free)] * int(self.has_min_release[j])
        row_low, row_high = (np.array(side).ravel("F") for side in zip(*bounds))
        supply = (horizon.inflow_hm3 - limit("withdrawalM3s")) / HM3
        guess = low + 0.6 * np.where(np.isfinite(high), high - low, 0.15)
        parameters = np.r_[supply.ravel("F"), horizon.seconds]
        return {"x0": guess, "p": parameters, "lbx": low, "ubx": high, "lbg": row_low, "ubg": row_high}


def timer(peer: str, problem: Json) -> Callable[[], float]:
    """Gives the seconds for a horizon from one start, in the best of some passes. Stops unless all answers agree."""
    cases = horizons(problem)
    program = Program(problem, cases[0])
    each = [program.arguments(case) for case in cases]
    arguments = {name: np.column_stack([one[name] for one in each]) for name in each[0]}
    staged = {"equality": (each[0]["lbg"] == each[0]["ubg"]).tolist()} if peer == "fatrop" else {}
    solver = ca.nlpsol(peer, peer, program.nlp, {"print_time": 0, **OPTIONS[peer], **staged}).map(len(cases))
    return lambda: best_pass(peer, lambda: solver(**arguments)["f"], [-case.our_mwh / MWH for case in cases])


def quickest(work: Callable[[], Any]) -> tuple[float, Any]:
    """The seconds of the quickest of some passes, and what the last one gave."""
    passes: list[float] = []
    while sum(passes) < SECONDS_OF_PASSES:
        began = time.perf_counter()
        result = work()
        passes.append(time.perf_counter() - began)
    return min(passes), result


def best_pass(peer: str, solve: Callable[[], ca.DM], ours: list[float]) -> float:
    """The seconds for one of the objectives that `solve` gives, which must agree with ours."""
    seconds, theirs = quickest(solve)
    error = np.abs(theirs.full().ravel() / ours - 1).max()
    if not error < 1e-5:
        raise SystemExit(f"{peer} and Hydrosweep disagree by {error:.1e}, so no ratio is given.")
    return seconds / len(ours)
