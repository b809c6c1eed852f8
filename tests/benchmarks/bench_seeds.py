"""Runs bench procedures at full size on the good unit, in each edition and with many seeds.

python tests/benchmarks/bench_seeds.py [--seeds 0 19] [--only REGEX] [--on-rf]

The ramp set runs on rf. So do the others' procedures if they need a signal, or with --on-rf.
"""

import argparse
import gc
import json
import multiprocessing
import re
import sys
import time
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

from bench_runs import rules, run_procedure, troubles

from modespec.bench.catalogue import procedures_of
from modespec.bench.procedure import RAMP, SETS

EDITIONS = ("do181e", "annex10", "do181d")


def run(job):
    began = time.process_time()
    finished = run_procedure(**job)
    seconds = round(time.process_time() - began, 2)
    return job | {"verdict": finished["verdict"], "cpu_s": seconds, "why": troubles(finished)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", nargs=2, type=int, default=(0, 19), metavar=("FIRST", "LAST"))
    parser.add_argument("--editions", nargs="+", default=EDITIONS)
    parser.add_argument("--only", default="", help="matched against `SET ID TARGET`")
    parser.add_argument("--on-rf", action="store_true")
    given = parser.parse_args()
    jobs = [
        {"name": name, "set_name": each, "target": target, "edition": edition, "seed": seed}
        for seed in range(given.seeds[0], given.seeds[1] + 1)
        for edition in given.editions
        for each in SETS
        for name, procedure in procedures_of(each).items()
        for target in [
            "rf" if given.on_rf or each == RAMP or procedure.needs_samples else "runtime"
        ]
        if re.search(given.only, f"{each} {name} {target}")
    ]
    gc.set_threshold(500_000)
    rules()
    verdicts = Counter()
    with multiprocessing.get_context("fork").Pool() as pool:
        for result in pool.imap_unordered(run, jobs):
            verdicts[result["verdict"]] += 1
            print(json.dumps(result), flush=True)
    print(dict(verdicts), file=sys.stderr)
    return bool(verdicts["failed"])


if __name__ == "__main__":
    sys.exit(main())
