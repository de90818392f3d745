"""Measures each performance target as a ratio, on Linux or macOS. Name some of the parts, or none for all.

`waits` needs a clone with its history, for release 0.1. `peers` needs Python 3.12 and the `bench` extra.
"""

import filecmp
import io
import os
import platform
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from beams import write_beams, write_file
from extremes import EXTREMES
from measuring import REPEATS, Cost, at_most, beamcheck, cost, faster, row, to_json

HERE = Path(__file__).parent
SLOW, RELEASE = HERE / "slow", "fc18292"


def released(folder: Path) -> dict[str, str]:
    """The environment in which this Python runs release 0.1."""
    archive = subprocess.check_output(["git", "-C", HERE.parent, "archive", RELEASE])
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / "source", filter="data")
    package = shutil.copytree(folder / "source" / "app", folder / "released" / "beamcheck")
    for name in ("engine", "kb", "rules"):
        shutil.copytree(folder / "source" / name, package / name)
    return {"PYTHONPATH": str(package.parent), "BEAMCHECK_CACHE": str(folder / "released-cache")}


def waits(folder: Path) -> None:
    old, thousand = released(folder), write_beams(folder / "thousand.json", 1000)
    before = to_json(thousand, **old)
    faster("1,000 two-span beams to JSON", to_json(thousand), "release 0.1", before, 1.25)
    faster("The same with `--jobs 1`", to_json(thousand, "--jobs", 1), "release 0.1", before, 1.25)
    for count in (110, 200):
        beams = write_beams(folder / f"{count}.json", count)
        base = to_json(beams)
        at_most(f"{count} beams to HTML", beamcheck("check", beams, "-o", folder / "r.html"), "JSON", base, 3)
        at_most(f"{count} beams to a workbook", beamcheck("check", beams, "-o", folder / "r.xlsx"), "JSON", base, 2)
    for name in ("100-spans.yaml", "1000-loads.yaml"):
        bare = beamcheck("check", SLOW / name, "--no-fixes")
        at_most(f"`{name}` with fixes", beamcheck("check", SLOW / name), "`--no-fixes`", bare, 5, 500)
        page = beamcheck("check", SLOW / name, "-o", folder / "r.html")
        at_most(f"`{name}` to HTML", page, "text with no fixes", bare, 15)
    design = ("design", SLOW / "special-frame-to-design.yaml")
    then = beamcheck(*design, repeats=1, **old)
    faster("`design special-frame-to-design.yaml`", beamcheck(*design), "release 0.1", then, 10)
    one = write_beams(folder / "one.json", 1)
    first = min(beamcheck("check", one, repeats=1, BEAMCHECK_CACHE=str(folder / f"empty{i}")) for i in range(5))
    at_most("The first run after installing", first, "a later run", beamcheck("check", one, repeats=5), 1.3)


def limits(folder: Path) -> None:
    files = {"`600-groups.yaml`": SLOW / "600-groups.yaml"}
    files |= {name: write_file(folder / f"x{i}.json", [make()]) for i, (name, make) in enumerate(EXTREMES.items())}
    for name, path in files.items():
        spent = beamcheck("check", path, repeats=1)
        holds = spent.seconds <= 60 and spent.megabytes < 1024
        row(name, f"{spent}, {spent.megabytes:.0f} MB", "a minute", spent.seconds / 60, "at most 1, under 1 GB", holds)


def scale(folder: Path) -> None:
    thousand = write_beams(folder / "thousand.json", 1000)
    batch = to_json(thousand, "--jobs", 1)
    alone = thousand.with_suffix(".report.json").rename(folder / "alone.json")
    shared = to_json(thousand, "--jobs", 2)
    if not filecmp.cmp(alone, thousand.with_suffix(".report.json"), shallow=False):
        raise RuntimeError("two jobs wrote other bytes than one")
    faster("1,000 beams, `--jobs 2`", shared, "`--jobs 1`", batch, 1.6)
    tower = to_json(write_beams(folder / "tower.json", 10_000), "--jobs", 2, repeats=1)
    at_most("10,000 beams, `--jobs 2`", tower, "1,000 beams", shared, 11, 1024)
    start_up = to_json(write_beams(folder / "one.json", 1), repeats=5).seconds
    long, short = (
        (to_json(write_beams(folder / f"{spans}.json", count, spans), "--jobs", 1).seconds - start_up) / (count - 1)
        for spans, count in ((30, 40), (3, 400))
    )
    times = f"{long * 1e3:.0f} ms", f"3 spans: {short * 1e3:.1f} ms"
    row("A 30-span beam", *times, long / short, "at most 25", long <= 25 * short)
    small, large = (_template_from_model(folder, storeys) for storeys in (10, 100))
    at_most("`template --model`, 28,900 members", large, "2,890 members", small, 11)


def _template_from_model(folder: Path, storeys: int) -> Cost:
    from etabs_model import model_lines

    model = folder / f"{storeys}.e2k"
    model.write_text("\n".join(model_lines(8, storeys)), encoding="utf-8")
    return beamcheck("template", model.with_suffix(".xlsx"), "--model", model, repeats=1)


def peers(folder: Path) -> None:
    import chain

    audit = to_json(write_beams(folder / "thousand.json", 1000), "--jobs", 1).seconds / 1000
    mento = [sys.executable, HERE / "mento_section.py", "20"]
    section = min(float(subprocess.check_output(mento)) for _ in range(REPEATS))
    times = f"{audit * 1e3:.1f} ms", f"mento, one section: {section * 1e3:.0f} ms"
    row("A two-span beam in a batch, on one core", *times, section / audit, "15 times faster", section >= 15 * audit)
    imported = cost("-c", "from mento import Forces, RectangularBeam", repeats=5)
    one = beamcheck("check", write_beams(folder / "one.json", 1), repeats=5)
    faster("One beam, text with fixes", one, "importing mento", imported, 3)
    ours = chain.seconds_a_firing(chain.beamcheck_chain())
    for name, peer in (("CLIPS", chain.clips_chain), ("durable-rules", chain.durable_chain)):
        theirs = chain.seconds_a_firing(peer())
        times = f"{ours * 1e6:.2f} µs", f"{name}: {theirs * 1e6:.2f} µs"
        row("A firing on a 60-rule chain", *times, theirs / ours, "ahead", ours < theirs)


PARTS = {part.__name__: part for part in (waits, limits, scale, peers)}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - PARTS.keys():
        sys.exit(f"There is no part {', '.join(sorted(unknown))}. Name some of: {', '.join(PARTS)}.")
    print(f"{platform.processor() or platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    for part in sys.argv[1:] or PARTS:
        print(f"\n{part}\n\n| Measure | beamcheck | Beside | Ratio | Target | Met |\n|---|---|---|---|---|---|")
        with tempfile.TemporaryDirectory() as name:
            PARTS[part](Path(name))
