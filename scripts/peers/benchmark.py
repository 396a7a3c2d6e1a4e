"""Measures Hydrosweep beside its peers and prints Markdown tables. scripts/benchmark builds what this needs."""

import argparse
import json
import os
import shutil
import subprocess
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from urllib.parse import quote

import networks
import programs
import rivers
import rules

WET = "sample-data/murat-wet/study.yaml"
NETWORK = "sample-data/invented-network/study.yaml"
LAUNCHER = "scripts/hydrosweep"
WORK = Path("jobs/target/benchmark")
PACKAGE = "hydrosweep.jobs.benchmark"
ONE_START = "solver.starts=1"
PARTS = ["solver", "network", "operators", "growth", "heuristic", "sweep", "baseline"]
BASELINE = WORK / "baseline"
SIZES = (4, 1), (8, 1), (16, 1), (32, 1), (50, 1), (4, 10), (4, 100)
RIVER_SIZES = 15, 150
STEPS = {
    "Monthly steps": "calendar.step=month",
    "Rolling, 12 months ahead": "operation.horizon=rolling",
    "Weekly steps": "calendar.step=week",
    "Daily steps": "calendar.step=day",
}
CALLER = Path.cwd()
WORK_FORM = "STUDY;PATH=VALUE;..."
DAILY_YEARS = 15
# Forks of one build can differ by 40%, and the best of five is steady. Only a ratio near 1 needs that.
ROUNDS, BASELINE_ROUNDS = 2, 5
# A heap that is touched beforehand, so that the first use of its pages is not taken for solving.
JMH_JVM = "-XX:+UseParallelGC -Xms1g -Xmx1g -XX:+AlwaysPreTouch"

Timer = Callable[[], float]


def run(*command: object, **environment: str) -> str:
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, env=os.environ | environment)
    if done.returncode:
        raise SystemExit(f"{' '.join(map(str, command))[:300]} failed:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return done.stdout


def java(main: str, *arguments: object, build: Path = Path()) -> str:
    libraries = (build / WORK / "test-classpath").read_text()
    classes = f"{build}/jobs/target/test-classes:{build}/jobs/target/classes"
    return run("java", "-cp", f"{classes}:{libraries}", main, *arguments)


def jmh_seconds(benchmark: str, build: Path = Path(), slow: bool = False, **parameters: object) -> float:
    result = WORK / "jmh.json"
    iterations = "-wi 1 -w 5s -i 1 -r 3s" if slow else "-wi 3 -w 1s -i 6 -r 500ms"
    options = f"-bm avgt -tu s -f 1 {iterations} -foe true -rf json".split()
    given = [word for name, value in parameters.items() for word in ("-p", f"{name}={quote(str(value))}")]
    java("org.openjdk.jmh.Main", benchmark, *options, "-jvmArgs", JMH_JVM, "-rff", result, *given, build=build)
    return min(json.loads(result.read_text())[0]["primaryMetric"]["rawData"][0])


def in_turns(*timers: Timer, rounds: int = ROUNDS) -> list[float]:
    """The best time of each. They take turns, because a shared machine's speed drifts from minute to minute."""
    turns = [[timer() for timer in timers] for _ in range(rounds)]
    return [min(times) for times in zip(*turns)]


def problem(study: str, *sets: str) -> programs.Json:
    return json.loads(java(f"{PACKAGE}.PeerProblem", study, *sets))


def ours(study: str, horizons: int, *sets: str, build: Path = Path(), slow: bool = False) -> Timer:
    return lambda: jmh_seconds("RecordBenchmark.solve", build, slow, study=study, sets=";".join(sets)) / horizons


def last_years(study: str) -> tuple[int, str]:
    years = [year["year"] for year in problem(study, ONE_START)["years"]][-DAILY_YEARS:]
    return len(years), f"inflows.period=[{years[0]}, {years[-1]}]"


def shown(seconds: float) -> str:
    unit, scale = ("s", 1) if seconds >= 1 else ("ms", 1e3) if seconds >= 1e-3 else ("µs", 1e6)
    return f"{seconds * scale:.3g} {unit}"


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))


def versus(work: str, own: float, peer: str, theirs: float) -> None:
    row(work, shown(own), f"{peer} {shown(theirs)}", f"{theirs / own:.3g}")


def solver(studies: list[str], wet: programs.Json) -> None:
    heading("Work on one core", "Hydrosweep", "Peer, one start", "Times as fast")
    one, fatrop, auto, ipopt = in_turns(
        ours(WET, len(wet["years"]), ONE_START),
        programs.timer("fatrop", wet),
        ours(WET, len(wet["years"]), "solver.starts=auto"),
        programs.timer("ipopt", wet),
    )
    versus("A wet Murat year, one start", one, "Fatrop", fatrop)
    versus("The same", one, "Ipopt", ipopt)
    versus("The same with `starts: auto`", auto, "Fatrop", fatrop)
    for study in studies:
        for horizon, work in (("year", "a year"), ("continuous", "the record as one horizon")):
            sets = ONE_START, f"operation.horizon={horizon}"
            posed = problem(study, *sets)
            if programs.horizons(posed):
                count = len(posed["years"]) if horizon == "year" else 1
                own, ipopt = in_turns(ours(study, count, *sets), programs.timer("ipopt", posed))
                versus(f"{Path(study).parent.name}, {work}, one start", own, "Ipopt", ipopt)


def network(studies: list[str]) -> None:
    heading("A network on one core", "Hydrosweep", "Peer, one start", "Times as fast")
    for study in studies:
        sets = ONE_START, "operation.horizon=year"
        posed = problem(study, *sets)
        years = [year["year"] for year in networks.solved_years(posed)]
        if not years:
            raise SystemExit(f"No year of {study} meets its obligations, so Ipopt has nothing to solve.")
        own, ipopt = in_turns(ours(study, len(years), *sets, f"inflows.years={years}"), networks.timer(posed))
        versus(f"{Path(study).parent.name}, a year, one start", own, "Ipopt", ipopt)


def invented(dams: int) -> str:
    return rivers.invent(dams, WORK / f"invented-{dams}-dams")


def operators(study: str) -> None:
    heading("Work on one core", "Hydrosweep", "Compared with", "Ratio")
    sets = rules.changes(problem(rules.STUDY, ONE_START))
    posed = problem(rules.STUDY, *sets)
    own, pywr = in_turns(ours(rules.STUDY, len(posed["years"]), *sets), rules.timer(posed))
    row("A Murat year under `rules`", shown(own), f"Pywr {shown(pywr)}", f"{pywr / own:.1f} times as fast")
    name, count, policy = Path(study).parent.name, len(problem(study, ONE_START)["years"]), "operation.horizon=policy"
    optimised, operated, training = in_turns(
        ours(study, count, ONE_START),
        ours(study, count, policy),
        partial(jmh_seconds, "RecordBenchmark.train", slow=True, study=study, sets=policy),
    )
    for work, seconds in (("a year under `policy`", operated), ("its training", training)):
        compared = f"an optimised year, {shown(optimised)}"
        row(f"{name}, {work}", shown(seconds), compared, f"{seconds / optimised:,.1f} times as long")


def growth(study: str) -> None:
    heading("Dams on an invented river", "A year, one start", "Times as long")
    times = in_turns(*(ours(invented(dams), rivers.YEARS, ONE_START) for dams in RIVER_SIZES))
    for dams, seconds in zip(RIVER_SIZES, times):
        row(dams, shown(seconds), f"{seconds / times[0]:.1f}")
    heading("Dams in a chain", "Years in one horizon", "One start")
    times = in_turns(*(partial(jmh_seconds, "GrowthBenchmark", dams=dams, years=years) for dams, years in SIZES))
    for size, seconds in zip(SIZES, times):
        row(*size, shown(seconds))
    heading(f"{Path(study).parent.name}, one start", "A year", "Times a monthly year")
    count, period = last_years(study)
    times = in_turns(*(ours(study, count, ONE_START, period, change) for change in STEPS.values()))
    for work, seconds in zip(STEPS, times):
        row(work, shown(seconds), f"{seconds / times[0]:.1f}")


def heuristic() -> None:
    heading("CMA-ES, time for a wet Murat year", "Energy short of Hydrosweep's")
    budgets = 0.001, 0.01, 0.1, 1
    for seconds, share in zip(budgets, java(f"{PACKAGE}.EvolutionStrategy", WET, *budgets).split()):
        if float(share) > 1 + 1e-7:
            raise SystemExit("CMA-ES found more energy than Hydrosweep.")
        row(shown(seconds), f"{1 - float(share):.4%}")


def wall(*command: object, repeats: int = 1, **environment: str) -> Timer:
    def once() -> float:
        shutil.rmtree(WORK / "out", ignore_errors=True)
        began = time.perf_counter()
        run(*command, **environment)
        return time.perf_counter() - began

    return lambda: min(once() for _ in range(repeats))


def sweep(wet: programs.Json) -> None:
    cores = [str(core) for core in sorted(os.sched_getaffinity(0))]
    murat = "run", "conf/murat.yaml", "--out", WORK / "out"

    def years(realizations: int, core_count: int, build: Path = Path()) -> Timer:
        launcher = "taskset", "-c", ",".join(cores[:core_count]), build / LAUNCHER
        sets = "--set", f"ensemble.realizations={realizations}", "--set", "operation.modes=[cascade]"
        return wall(*launcher, *murat, *sets, HYDROSWEEP_JAVA_OPTS="-Xmx2g")

    heading("Command to finished report", "Hydrosweep", "Compared with", "Ratio")
    fatrop, earlier, million, on_one, tenth, start_up, start_up_on_one = in_turns(
        programs.timer("fatrop", wet),
        years(25_000, 2, BASELINE),
        *(years(*size) for size in ((25_000, 2), (25_000, 1), (2_500, 2), (1, 2), (1, 1))),
    )
    versus("A million Murat years, 2 cores, 2 GiB", million, "the baseline,", earlier)
    versus("The same", million, "Fatrop, projected,", fatrop * 1e6 / 2)
    row("The same", shown(million), f"a tenth of the years, {shown(tenth)}", f"{million / tenth:.1f}")
    versus("The same, start-up aside", million - start_up, "one core,", on_one - start_up_on_one)

    # The empty job gets the launcher's options, its collector and an archive of parsed classes.
    archive = WORK / "empty.jsa"
    flags = "java", "@jobs/src/main/dist/jvm.options", "-XX:+UseParallelGC"
    job = "-cp", f"{WORK / 'empty.jar'}:{(WORK / 'spark-classpath').read_text()}", "peers.EmptySparkJob", WORK / "out"
    wall(*flags, f"-XX:ArchiveClassesAtExit={archive}", *job)()
    own, empty = in_turns(
        wall(LAUNCHER, *murat, repeats=3), wall(*flags, f"-XX:SharedArchiveFile={archive}", *job, repeats=3)
    )
    row("The run of `murat.yaml`", shown(own), f"an empty Spark job, {shown(empty)}", f"{own / empty:.2f}")
    for command in ("solve", "validate"):
        row(f"`{command}`", shown(wall(LAUNCHER, command, "conf/thesis.yaml", repeats=3)()), "", "")


def baseline(studies: list[str], further: list[str], wet: programs.Json, rounds: int) -> None:
    """Each row beside an earlier commit, which runs its own copy of the JMH benchmarks."""

    def beside(work: str, timer_of: Callable[..., Timer]) -> None:
        own, earlier = in_turns(timer_of(build=Path()), timer_of(build=BASELINE), rounds=rounds)
        row(work, shown(own), shown(earlier), f"{own / earlier:.3g}")

    def chain(dams: int, years: int, build: Path) -> Timer:
        return partial(jmh_seconds, "GrowthBenchmark", build, dams=dams, years=years)

    def command(*arguments: object, repeats: int, build: Path) -> Timer:
        return wall(build / LAUNCHER, *arguments, repeats=repeats, HYDROSWEEP_JAVA_OPTS="-Xmx2g")

    heading("Work", "Hydrosweep", "Baseline", "Times as long")
    beside("A wet Murat year, one start", partial(ours, WET, len(wet["years"]), ONE_START))
    beside("The same with `starts: auto`", partial(ours, WET, len(wet["years"]), "solver.starts=auto"))
    for study in studies:
        name, count = Path(study).parent.name, len(problem(study, ONE_START)["years"])
        beside(f"{name}, a year, one start", partial(ours, study, count, ONE_START))
        beside(f"{name}, as one horizon", partial(ours, study, 1, ONE_START, "operation.horizon=continuous"))
    for dams, years in SIZES:
        beside(f"A chain of {dams} dams, {12 * years} months", partial(chain, dams, years))
    for study in studies[:1]:
        count, period = last_years(study)
        for work, change in list(STEPS.items())[1:]:
            beside(f"{Path(study).parent.name}, {work.lower()}", partial(ours, study, count, ONE_START, period, change))
    for work in further:
        beside(work, partial(ours, *whole_record(work), slow=True))
    murat = "run", "conf/murat.yaml", "--out", WORK / "out"
    beside("The run of `murat.yaml`", partial(command, *murat, repeats=2))
    for name in ("solve", "validate"):
        beside(f"`{name}`", partial(command, name, "conf/thesis.yaml", repeats=3))


def whole_record(work: str) -> tuple[str, int, *tuple[str, ...]]:
    study, *sets = work.split(";")
    return str(CALLER / study), 1, *(sets or ["solver.starts=auto"])


def pairs(works: list[list[str]]) -> None:
    heading("Work", "Time", "Compared with", "Time", "Times as long")
    for work, other in works:
        own, theirs = in_turns(ours(*whole_record(work), slow=True), ours(*whole_record(other), slow=True))
        row(work, shown(own), other, shown(theirs), f"{own / theirs:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser("scripts/benchmark", description="Measures Hydrosweep beside its peers.")
    parser.add_argument("--only", action="append", choices=PARTS, help="run just this part; may be repeated")
    parser.add_argument("--row", action="append", default=[], metavar=WORK_FORM, help="more work beside the baseline")
    parser.add_argument("--pair", action="append", nargs=2, metavar=WORK_FORM, help="time these beside each other")
    parser.add_argument("--rounds", type=int, default=BASELINE_ROUNDS, help="turns for each row beside the baseline")
    parser.add_argument("studies", nargs="*", help="further studies to solve beside Ipopt")
    arguments = parser.parse_args()
    if arguments.rounds < 1:
        parser.error("--rounds needs 1 or more")
    parts = arguments.only or [part for part in PARTS if part != "baseline" or arguments.row]
    studies = [str(Path(study).resolve()) for study in arguments.studies]
    os.chdir(Path(__file__).resolve().parents[2])
    wet = problem(WET, ONE_START)
    with_network = [study for study in studies if "network" in problem(study, ONE_START)]
    studies = [study for study in studies if study not in with_network]
    if "solver" in parts:
        solver(studies, wet)
    if "network" in parts:
        network(with_network or [NETWORK])
    small = studies[0] if studies else invented(5)
    if "operators" in parts:
        operators(small)
    if "growth" in parts:
        growth(small)
    if "heuristic" in parts:
        heuristic()
    if "sweep" in parts:
        sweep(wet)
    if arguments.pair:
        pairs(arguments.pair)
    if "baseline" in parts:
        baseline(studies, arguments.row, wet, arguments.rounds)


if __name__ == "__main__":
    main()
