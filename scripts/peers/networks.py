"""A network's year as a sparse nonlinear program for Ipopt, from the JSON that PeerNetwork gives.

The variables are the storages and the flows of each block. A limit on one of them is a bound, and a row that cannot
bind is left out. Each year has its own program with exact derivatives, and one call solves them all.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator

import casadi as ca
import numpy as np

from programs import MWH_PER_HM3_M, OPTIONS, Json, best_pass, piecewise

BACKWATER_ROUNDING_M = 0.1
# The solver sees volumes in units of a step's mean inflow, and energies as that volume falling about 100 m.
MWH_PER_HM3 = 250


class Program:
    def __init__(self, problem: Json, year: Json) -> None:
        self.year = year
        self.seconds, self.shares = np.array(year["seconds"]), np.array(year["shares"])
        self.points: dict[str, Json] = {point["id"]: point for point in year["points"]}
        self.pools: dict[str, Json] = {name: point["pool"] for name, point in self.points.items() if "pool" in point}
        self.weight_before = 0.5 if problem["headAt"] == "MEAN" else 0
        self.inflow_hm3 = sum(np.abs(point["inflowHm3"]) for point in year["points"])
        self.unit_hm3 = self.inflow_hm3.mean() or max(max(pool["mostHm3"]) for pool in self.pools.values())
        self.variables: list[tuple[ca.SX, float, float, float]] = []
        self.rows: list[tuple[ca.SX, float, float]] = []
        self.leaving: dict[tuple[str, int, int], ca.SX] = defaultdict(ca.SX.zeros)  # less what arrives
        self.objective = ca.SX(0)
        self.storage = {name: self.storages(pool) for name, pool in self.pools.items()}
        self.level = {name: [self.level_m(name, t) for t in range(len(self.seconds))] for name in self.pools}
        for t, b in zip(*np.nonzero(self.shares)):
            self.add_block(int(t), int(b))
        for t in range(len(self.seconds)):
            for name in self.points:
                self.add_balance(name, t)

    def volume(self, least_hm3: float, most_hm3: float, usual_hm3: float) -> ca.SX:
        if least_hm3 == most_hm3:
            return ca.SX(least_hm3)
        symbol = ca.SX.sym("x")
        guess_hm3 = least_hm3 + 0.5 * min(most_hm3 - least_hm3, usual_hm3)
        self.variables.append((symbol, *(hm3 / self.unit_hm3 for hm3 in (least_hm3, most_hm3, guess_hm3))))
        return self.unit_hm3 * symbol

    def limit(self, hm3: ca.SX, least_hm3: float, most_hm3: float) -> None:
        if not hm3.is_constant() and (least_hm3 > -np.inf or most_hm3 < np.inf):
            self.rows.append((hm3 / self.unit_hm3, least_hm3 / self.unit_hm3, most_hm3 / self.unit_hm3))

    def storages(self, pool: Json) -> list[ca.SX]:
        """Before the first step, then after each."""
        least = [*pool["leastHm3"][:-1], max(pool["leastHm3"][-1], pool["endHm3"])]
        return [ca.SX(pool["startHm3"]), *(self.volume(*ends, np.inf) for ends in zip(least, pool["mostHm3"]))]

    def level_m(self, name: str, t: int) -> ca.SX:
        pool, (before, after) = self.pools[name], self.storage[name][t : t + 2]
        return piecewise(pool["levelM"], (after + self.weight_before * (before - after)) / pool["left"][t])

    def arrivals(self, t: int, b: int, travel_h: float) -> Iterator[tuple[int, int, float]]:
        """The steps and blocks in which a release arrives, with their shares of it. The year wraps around."""
        begins, edge, later = 3600 * travel_h, 0.0, t
        while edge < (ends := begins + self.seconds[t]):
            overlap = min(ends, edge + self.seconds[later]) - max(begins, edge)
            if overlap > 0:
                blocks = {b: 1.0} if self.shares[later, b] else dict(enumerate(self.shares[later]))
                yield from ((later, block, part * overlap / self.seconds[t]) for block, part in blocks.items() if part)
            edge, later = edge + self.seconds[later], (later + 1) % len(self.seconds)

    def send(self, source: str, target: str | None, t: int, b: int, hm3: ca.SX, travel_h: float) -> None:
        self.leaving[source, t, b] += hm3
        if target:
            for later, block, share in self.arrivals(t, b, travel_h):
                self.leaving[target, later, block] -= share * hm3

    def add_block(self, t: int, b: int) -> None:
        usual_hm3, hours = self.unit_hm3 * self.shares[t, b], self.shares[t, b] * self.seconds[t] / 3600
        made_mwh: dict[str, ca.SX] = {}
        for name, point in self.points.items():
            if "plant" in point:
                made_mwh[name] = self.add_plant(point, t, b, hours)
            else:
                river = self.volume(point["minReleaseHm3"][t][b], np.inf, usual_hm3)
                self.send(name, point.get("downstream"), t, b, river, point["travelH"])
        for link in self.year["links"]:
            flow = self.volume(link["leastHm3"][t][b], link["mostHm3"][t][b], usual_hm3)
            self.send(link["from"], link.get("to"), t, b, flow, link["travelH"])
            if "pumpEfficiency" in link:
                lift = link["liftM"] if "liftM" in link else self.level[link["to"]][t] - self.level[link["from"]][t]
                self.objective -= link["worth"][t][b] * MWH_PER_HM3_M * flow * lift / link["pumpEfficiency"]
        for group in self.year["groups"]:
            least, most = (group[key][t][b] * hours / MWH_PER_HM3 for key in ("leastMw", "mostMw"))
            self.limit(sum(made_mwh[name] for name in group["members"]) / MWH_PER_HM3, least or -np.inf, most)

    def add_plant(self, point: Json, t: int, b: int, hours: float) -> ca.SX:
        name, plant, hm3_per_m3s = point["id"], point["plant"], hours * 3600 / 1e6
        available, owed_hm3, diverted = plant["availability"][t][b], point["minReleaseHm3"][t][b], "turbineTo" in plant
        turbine = self.volume(plant["mustRunHm3"][t][b], available * plant["turbineMaxHm3"][t][b], np.inf)
        least_spill_hm3 = max(plant["spillMinHm3"][t][b], owed_hm3 if diverted else 0)
        spill = self.volume(least_spill_hm3, plant["spillMaxHm3"][t][b], 0.1 * self.unit_hm3 * self.shares[t, b])
        self.send(name, point.get("downstream"), t, b, spill if diverted else turbine + spill, point["travelH"])
        if diverted:
            self.send(name, plant["turbineTo"], t, b, turbine, 0)
        elif owed_hm3 > least_spill_hm3 + plant["mustRunHm3"][t][b]:
            self.limit(turbine + spill, owed_hm3, np.inf)

        flow_m3s = turbine / hm3_per_m3s
        tailwater = piecewise(plant["tailwaterM"], flow_m3s if diverted else flow_m3s + spill / hm3_per_m3s)
        if "backwaterFrom" in plant:
            below = self.level[plant["backwaterFrom"]][t]
            tailwater = (tailwater + below + ca.sqrt((tailwater - below) ** 2 + BACKWATER_ROUNDING_M**2)) / 2
        head = self.level[name][t] - tailwater - plant["headLossM"]
        if "headLossMByFlow" in plant:
            head -= piecewise(plant["headLossMByFlow"], flow_m3s)
        efficiency = plant["efficiency"]
        for key, argument in (("efficiencyByHead", head), ("efficiencyByFlow", flow_m3s)):
            efficiency = piecewise(plant[key], argument) if key in plant else efficiency
        made_mwh = MWH_PER_HM3_M * efficiency * turbine * head
        self.objective += plant["worth"][t][b] * made_mwh
        if available:
            self.limit(made_mwh / MWH_PER_HM3, -np.inf, available * plant["capacityMw"][t][b] * hours / MWH_PER_HM3)
            if "turbineMaxM3sByHead" in plant:
                most_m3s = available * ca.fmax(0, piecewise(plant["turbineMaxM3sByHead"], head))
                self.limit(turbine - most_m3s * hm3_per_m3s, -np.inf, 0)
        return made_mwh

    def add_balance(self, name: str, t: int) -> None:
        point, blocks = self.points[name], [int(b) for b in np.flatnonzero(self.shares[t])]
        leaving = sum(self.leaving[name, t, b] for b in blocks)
        returning = (
            p["returnShare"] * p["withdrawalHm3"][t] for p in self.points.values() if p.get("returnTo") == name
        )
        surplus = point["inflowHm3"][t] + sum(returning) - point["withdrawalHm3"][t] - leaving
        pondage_hm3 = 0
        if pool := self.pools.get(name):
            before, after = self.storage[name][t : t + 2]
            surplus += before - after
            if pool["depthM"][t]:
                surplus -= pool["depthM"][t] * piecewise(pool["areaKm2"], (before + after) / 2 / pool["left"][t])
            pondage_hm3 = pool["dailyPondageHm3"][t] * self.seconds[t] / 86400
        self.limit(surplus, 0, 0)
        if pondage_hm3 < self.inflow_hm3[t] + sum(pool["mostHm3"][t] for pool in self.pools.values()):
            # What is moved sums to 0 over the blocks, which often settles the last.
            for b in blocks if pondage_hm3 and len(blocks) > 2 else blocks[:-1]:
                self.limit(self.leaving[name, t, b] - self.shares[t, b] * leaving, -pondage_hm3, pondage_hm3)

    def optimum(self) -> ca.MX:
        """A call of Ipopt, for a function that needs no Python to run."""
        worth = np.mean([np.abs(point["plant"]["worth"]) for point in self.points.values() if "plant" in point])
        scale = worth * MWH_PER_HM3 * self.unit_hm3
        symbols, least, most, guess = zip(*self.variables)
        rows, row_least, row_most = zip(*self.rows)
        nlp = {"x": ca.vertcat(*symbols), "f": -self.objective / scale, "g": ca.vertcat(*rows)}
        solver = ca.nlpsol("ipopt", "ipopt", nlp, {"print_time": 0, **OPTIONS["ipopt"]})
        given = {"x0": guess, "lbx": least, "ubx": most, "lbg": row_least, "ubg": row_most}
        return -scale * solver(**{key: ca.MX(ca.DM(values)) for key, values in given.items()})["f"]


def solved_years(problem: Json) -> list[Json]:
    """The years that meet their obligations; the peer's program has no other answer."""
    return [year for year in problem["years"] if year["solved"]]


def timer(problem: Json) -> Callable[[], float]:
    """Gives Ipopt's seconds for a year from one start, in the best of some passes. Stops unless all answers agree."""
    if problem["objective"] == "FIRM" or problem["firmPowerMw"]:
        raise SystemExit("The peer knows no firm power.")
    years = solved_years(problem)
    solve = ca.Function("years", [], [ca.vertcat(*(Program(problem, year).optimum() for year in years))])
    return lambda: best_pass("ipopt", lambda: solve.call([])[0], [year["ourObjective"] for year in years])
