"""Usage: validation/bench/run [numpy] [release] [ns3] [sionna] [threads] [scaling] [kernels]   (default: all)

Needs Linux, and an otherwise idle machine. ROUNDS sets how often each program runs (3).
  numpy    needs numpy and scipy
  release  needs RELEASE_1, a checkout of release 1 (84096bb)
  ns3      needs g++, and Debian's libns3-dev, libgsl-dev and libsqlite3-dev
  sionna   needs SIONNA_PYTHON, the Python of an environment with sionna-no-rt 2.2
"""

import json
import os
import sys
import tempfile
from functools import partial
from pathlib import Path

from timing import HERE, ROOT, Run, campaign, in_turn, memory, ratio, row, seconds, spread, table, timed

NS3_LIBRARIES = "lte core network internet mobility applications point-to-point".split()
COMPARISON = ("Work", "Peer", "Cobeam", "Ratio", "Results: peer, Cobeam")
MICRO = 1e6


def required(variable: str) -> Path:
    """Returns the path in an environment variable."""
    if variable not in os.environ:
        sys.exit(f"{variable} is not set.\n\n{__doc__}")
    return Path(os.environ[variable]).absolute()


def compare(work: str, peer: list[Run], ours: list[Run], scale: float = 1) -> None:
    """Prints a row of a comparison."""
    row(work, seconds(peer, scale), seconds(ours, scale), ratio(peer, ours), f"{peer[0].output}, {ours[0].output}")


def rates(size: str, drops: int, scheme: str, checkout: Path = ROOT) -> Run:
    """Returns the time of one snapshot."""
    settings = f"drops={drops}", f"schemes=[{scheme}]"
    return campaign("rates", f"rates-{size}.yaml", *settings, checkout=checkout).per(drops)


def packets(scenario: str, duration_s: float, *settings: str, checkout: Path = ROOT) -> Run:
    """Returns the time of one simulated second."""
    timing = "warm_up=0 s", f"duration={duration_s} s"
    return campaign("run", scenario, *timing, *settings, checkout=checkout).per(duration_s)


def numpy() -> None:
    """Compares snapshots of free-set with batched numpy, which does not quantise."""

    def peer(size: str, drops: int) -> Run:
        command = sys.executable, HERE / "numpy_free_set.py", *size.split("x"), 10, drops
        run = timed(*command, OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1").per(drops)
        return run._replace(output=run.output.strip())

    table(*COMPARISON)
    for size, peer_drops, drops in ("7x4", 200_000, 10_000_000), ("9x8", 50_000, 2_000_000):
        theirs, plain, rounded = in_turn(
            partial(peer, size, peer_drops),
            partial(rates, size, drops, "{type: free-set, nulling: exact}"),
            partial(rates, size, drops // 2, "{type: free-set, nulling: exact, bits: 1}"),
        )
        compare(f"free-set, {size}, µs a drop", theirs, plain, MICRO)
        compare("with 1 bit", theirs, rounded, MICRO)


def release() -> None:
    """Compares with release 1. Both sides run about equally long, so that start-up weighs alike."""
    old = required("RELEASE_1")
    timed(old / "cobeam", "list")
    table(*COMPARISON)
    scheme = "{type: active-set, budget: 35}"
    theirs, ours = in_turn(partial(rates, "7x4", 125_000, scheme, old), partial(rates, "7x4", 500_000, scheme))
    compare("active-set, µs a drop", theirs, ours, MICRO)
    for scheme in "max-slnr", "active-set":
        run = partial(packets, "massive.yaml")
        theirs, ours = in_turn(
            partial(run, 0.4, f"schemes=[{scheme}]", checkout=old), partial(run, 2, f"schemes=[{scheme}]")
        )
        compare(f"32 antennas, {scheme}, s a simulated second", theirs, ours)


def ns3() -> None:
    """Compares packets with ns-3's LTE module, which is charged only its steady rate."""
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / "ns3_lte"
        timed("g++", "-O2", "-std=c++17", HERE / "ns3_lte.cc", "-o", program, *[f"-lns3-{n}" for n in NS3_LIBRARIES])

        def peer() -> Run:
            run = timed(program, "--ues=10", "--mbps=10", "--T=1", "--exponent=3.67")
            printed = dict(word.split("=") for word in run.output.split())
            return Run(float(printed["wall/sim"]), run.peak_mb, printed["Mbps/cell"])

        theirs, ideal, realistic = in_turn(
            peer, partial(packets, "packets.yaml", 240), partial(packets, "packets.yaml", 60, "radio=realistic")
        )
    table(*COMPARISON)
    compare("70 users, s a simulated second", theirs, ideal)
    compare("realistic", theirs, realistic)


def sionna() -> None:
    """Compares channels and a slot loop with Sionna, which is timed after its warm-up and may use every core."""
    python = required("SIONNA_PYTHON")

    def peer(script: str, *arguments: object) -> Run:
        run = timed(python, "-B", HERE / script, *arguments, 1)
        time, *result = run.output.split()
        return Run(float(time), run.peak_mb, " ".join(result))

    def export() -> Run:
        with tempfile.TemporaryDirectory() as folder:
            run = timed(ROOT / "cobeam", "channels", HERE / "umi.yaml", "--out", Path(folder) / "umi.npz")
            return run._replace(output="")

    table(*COMPARISON)
    theirs, ours = in_turn(partial(peer, "sionna_umi.py", "eager", 5), export)
    compare("UMi channels, s", theirs, ours)
    row("their memory, MB", memory(theirs), memory(ours), "", "")
    slots = partial(peer, "sionna_slots.py", "compiled", 200)
    theirs, ours = in_turn(slots, lambda: packets("slots.yaml", 10).per(1000))
    compare("slot loop, ms a slot", theirs, ours, 1e3)


def threads() -> None:
    """Compares one thread with two, which must give the same."""
    table("Campaign", "1 thread, s", "2 threads, s", "Ratio")
    for command, scenario, *settings in (
        ("rates", "rates-7x4.yaml", "drops=8000000"),
        ("run", "packets.yaml", "drops=32", "warm_up=0 s", "duration=5 s"),
    ):
        one, two = in_turn(*(partial(campaign, command, scenario, *settings, threads=count) for count in (1, 2)))
        if len({run.output for run in one + two}) > 1:
            sys.exit(f"{scenario} gave {one[0].output} on one thread and {two[0].output} on two")
        row(", ".join([scenario, *settings]), seconds(one), seconds(two), ratio(one, two))


def scaling() -> None:
    """Makes one size ten times as large, and shortens the run to keep links × subbands × slots the same."""
    table("Ten times the", "Time, s", "Over the first row's", "Peak memory, MB")
    for radio, duration_s in ("ideal", 30), ("realistic", 15):
        cases = {
            f"nothing, {radio}": ("drops=10", f"duration={duration_s / 10} s"),
            "duration": (f"duration={duration_s} s",),
            "subbands": ("carrier.subbands=50", f"duration={duration_s / 10} s"),
            "users": ("users_per_cell=100", f"duration={duration_s / 10} s"),
            "cells, with their users": ("cells=70", f"duration={duration_s / 100} s"),
        }
        # Saturated users keep no backlog, so any growth is the simulator's own.
        common = f"radio={radio}", "traffic=full-buffer", "schemes=[max-slnr]", "warm_up=0 s", "carrier.subbands=5"
        run = partial(campaign, "run", "packets.yaml", *common, java="-XX:+UseSerialGC -Xms32m -Xmn16m -Xmx2g")
        runs = in_turn(*(partial(run, *settings) for settings in cases.values()))
        for name, case in zip(cases, runs, strict=True):
            row(name, seconds(case), ratio(case, runs[0]), memory(case))


def kernels() -> None:
    """Runs the JMH benchmarks."""
    timed("mvn", "-B", "-q", "-Dquick", "-Pjmh", "-pl", "validation", "-am", "test-compile")
    build = ROOT / "validation" / "target" / "jmh"
    path = f"{build / 'test-classes'}:{(build / 'classpath.txt').read_text()}"
    vector_api = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"
    with tempfile.NamedTemporaryFile() as results:
        timed("java", vector_api, "-cp", path, "org.openjdk.jmh.Main", "-rf", "json", "-rff", results.name)
        benchmarks = json.load(results)
    table("Kernel", "ns")
    for benchmark in benchmarks:
        row(benchmark["benchmark"].split(".")[-1], spread(benchmark["primaryMetric"]["rawData"][0]))


if __name__ == "__main__":
    parts = {part.__name__: part for part in (numpy, release, ns3, sionna, threads, scaling, kernels)}
    if not set(sys.argv[1:]) <= set(parts):
        sys.exit(__doc__)
    timed(ROOT / "cobeam", "list")
    for name in sys.argv[1:] or parts:
        parts[name]()
