"""Invents a branching river with any number of dams, and synthetic inflows for it."""

import json
from pathlib import Path

import numpy as np

from programs import Json

FIRST_YEAR, YEARS = 2001, 20
HM3_PER_M3S_MONTH = 2.63
SHARE_WITH_STORAGE = 0.5
# Otherwise a new dam begins a tributary.
SHARE_EXTENDING = 0.7


def invent(dams: int, folder: Path) -> str:
    """Writes the study, and returns its file. A smaller river is the lower part of a larger one."""
    random = np.random.default_rng(1)
    draws = random.random((dams, 8))
    below = [-1] + [j - 1 if draws[j, 0] < SHARE_EXTENDING else int(draws[j, 1] * j) for j in range(1, dams)]
    local_m3s = np.array([(20 if j in below else 100) * (0.5 + draws[j, 2]) for j in range(dams)])
    mean_m3s = local_m3s.copy()
    for j in range(dams - 1, 0, -1):
        mean_m3s[below[j]] += mean_m3s[j]
    study = {
        "format": 1,
        "name": f"An invented river of {dams} dams",
        "reservoirs": [dam(j, below[j], mean_m3s[j], draws[j, 3:]) for j in range(dams)],
        "inflows": {"file": "inflows.csv", "unit": "m3/s"},
        "calendar": {"year_starts": "jan"},
        "operation": {"modes": ["cascade"]},
    }
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "study.yaml").write_text(json.dumps(study, indent=1))
    lines = [",".join(["month", *(f"dam{j}" for j in range(dams))])]
    for month, flows in enumerate(local_m3s * wetness(dams)):
        lines.append(",".join([f"{FIRST_YEAR + month // 12}-{month % 12 + 1:02}", *(f"{m3s:.2f}" for m3s in flows)]))
    (folder / "inflows.csv").write_text("\n".join(lines) + "\n")
    return str(folder.resolve() / "study.yaml")


def dam(number: int, below: int, mean_m3s: float, draws: np.ndarray) -> Json:
    """Every plant has a tailwater curve, a capacity that binds at high head, evaporation and a minimum release."""
    head_m, turbine_m3s = 20 + 80 * draws[0], mean_m3s * (1.3 + 0.6 * draws[1])
    stores = number == 0 or draws[2] < SHARE_WITH_STORAGE
    dead_hm3 = mean_m3s * HM3_PER_M3S_MONTH
    full_hm3 = dead_hm3 * (1.5 + 3 * draws[3]) if stores else dead_hm3
    middle_hm3, area_km2 = (dead_hm3 + full_hm3) / 2, 3 * full_hm3 / head_m

    def by_storage(full: float, middle_share: float, dead_share: float) -> object:
        table = [[dead_hm3, dead_share * full], [middle_hm3, middle_share * full], [full_hm3, full]]
        return {"table": table} if stores else full

    return {
        "id": f"dam{number}",
        **({"downstream": f"dam{below}"} if below >= 0 else {}),
        "storage_min_hm3": dead_hm3,
        "storage_max_hm3": full_hm3,
        "storage_start_hm3": dead_hm3 + 0.7 * (full_hm3 - dead_hm3),
        "level_m": by_storage(head_m, 0.89, 0.75),
        "area_km2": by_storage(area_km2, 0.75, 0.45),
        "evaporation_mm": 40,
        "tailwater_m": {"table": [[0, 0], [turbine_m3s, 1.5], [2 * turbine_m3s, 2.6], [4 * turbine_m3s, 4.4]]},
        "efficiency": 0.9,
        "turbine_max_m3s": turbine_m3s,
        "capacity_mw": 9.81e-3 * 0.9 * turbine_m3s * (head_m - 1.5) * (0.9 + 0.1 * draws[4]),
        "min_release_m3s": 0.1 * mean_m3s,
    }


def wetness(dams: int) -> np.ndarray:
    """By month, then dam: a season, a persistent anomaly of the whole basin, and each site's own noise."""
    months = 12 * YEARS
    basin = np.random.default_rng(2).normal(0, 0.25, months)
    for month in range(1, months):
        basin[month] += 0.7 * basin[month - 1]
    own = np.random.default_rng(3).normal(0, 0.2, (dams, months)).T
    return ((1 + 0.6 * np.sin(np.arange(months) * np.pi / 6)) * np.exp(basin - 0.08))[:, None] * np.exp(own)
