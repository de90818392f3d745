"""Times whole commands, and prints each ratio as a row of a table."""

import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

REPEATS = 3


class Cost(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.3g} s"


def cost(*arguments: object, repeats: int = REPEATS, **environment: str) -> Cost:
    """The quickest of several runs of this Python, from start to exit, with that run's peak memory."""
    costs, command = [], [sys.executable, "-P", *map(str, arguments)]
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", **environment}
    for _ in range(repeats):
        began = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1, 3):
            raise RuntimeError(f"{arguments} exited with {process.returncode}")
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        costs.append(Cost(time.perf_counter() - began, megabytes))
    return min(costs)


def beamcheck(*arguments: object, repeats: int = REPEATS, **environment: str) -> Cost:
    return cost("-m", "beamcheck", *arguments, repeats=repeats, **environment)


def to_json(beams: Path, *more: object, repeats: int = REPEATS, **environment: str) -> Cost:
    return beamcheck("check", beams, "-o", beams.with_suffix(".report.json"), *more, repeats=repeats, **environment)


def row(measure: str, ours: object, beside: object, ratio: float, target: str, holds: bool) -> None:
    print(f"| {measure} | {ours} | {beside} | {ratio:.3g} | {target} | {'yes' if holds else '**no**'} |", flush=True)


def faster(measure: str, ours: Cost, name: str, theirs: Cost, times: float) -> None:
    ratio = theirs.seconds / ours.seconds
    row(measure, ours, f"{name}: {theirs}", ratio, f"{times:g} times faster", ratio >= times)


def at_most(measure: str, ours: Cost, name: str, base: Cost, times: float, megabytes: int = 0) -> None:
    ratio, target = ours.seconds / base.seconds, f"at most {times:g}"
    if megabytes:
        holds = ratio <= times and ours.megabytes < megabytes
        target += f", under {megabytes:,} MB"
        row(measure, f"{ours}, {ours.megabytes:.0f} MB", f"{name}: {base}", ratio, target, holds)
    else:
        row(measure, ours, f"{name}: {base}", ratio, target, ratio <= times)
