"""python -m tests.independent: run the checker against beamcheck, and print each disagreement and the totals."""

import argparse
import json
from itertools import count
from pathlib import Path

import beamcheck

from .compare import judged, summary, trials
from .weaken import failing


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.independent", description=__doc__)
    parser.add_argument("--beams", type=int, default=2000, help="how many beams that the checker fails to try")
    parser.add_argument("--seed", type=int, default=0, help="the first seed; each seed gives about six such beams")
    parser.add_argument("--keep", type=Path, help="a folder for the beam file of each disagreement")
    options = parser.parse_args()
    done, weak = [], 0
    for trial in (trial for seed in count(options.seed) for trial in trials(seed)):
        done.append(judged(trial, beamcheck.audit))
        fails = failing(trial.ratios)
        if trial.missed or trial.unexplained or trial.status == "error":
            missed = {family: round(trial.ratios[family], 3) for family in trial.missed}
            clauses = sorted({finding.clause for finding in trial.open})
            print(f"{trial.name}: checker {missed or 'passes'}; beamcheck {trial.status} {clauses}", flush=True)
            if options.keep:
                options.keep.mkdir(parents=True, exist_ok=True)
                (options.keep / f"{trial.name.replace(' ', '-').replace(',', '')}.json").write_text(
                    json.dumps(trial.file)
                )
        weak += bool(fails)
        if weak == options.beams:
            break
    print(f"Seeds {options.seed} to {done[-1].name.split('.')[0]}.\n{summary(done)}")
    return int(any(trial.missed for trial in done))


if __name__ == "__main__":
    raise SystemExit(main())
