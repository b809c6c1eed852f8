"""Times the bench's sets from the command line, reports included, against their targets.

python tests/benchmarks/bench.py [FOLDER in which to keep the results]
"""

import json
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROFILE = Path(__file__).parents[2] / "examples" / "bench" / "unit.yaml"
RUNS = (
    ("The ramp set on rf", 60, ["ramp"]),
    ("The laboratory set on rf", 300, ["lab"]),
    ("Level 5 with ACAS on runtime", 60, ["mops", "--target", "runtime", "--profile", PROFILE]),
)


def cpu_s():
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


for name, target_s, arguments in RUNS:
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(sys.argv[1] if sys.argv[1:] else scratch, arguments[0])
        began, used = time.monotonic(), cpu_s()
        command = [sys.executable, "-m", "modespec", "bench", *arguments, "--out", out]
        subprocess.run(command, check=True, capture_output=True)
        wall_s = time.monotonic() - began
        summary = json.loads((out / "results.json").read_text())["summary"]
    print(
        f"{name}: {wall_s:.1f} s, {wall_s / target_s:.2f} of its target; "
        f"{cpu_s() - used:.1f} s of CPU; {summary}",
        flush=True,
    )
