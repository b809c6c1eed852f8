"""Away from the checkout, the wheel has all that `modespec evidence` needs."""

import json
import os
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

CHECKOUT = Path(__file__).parent.parent
BUILT = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "*.so")
OUTPUT_FOLDERS = ("build", "dist", "evidence")


def not_source(folder, names):
    return BUILT(folder, names) | set(OUTPUT_FOLDERS if Path(folder) == CHECKOUT else ())


def run(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_evidence_runs_from_a_wheel_built_from_the_sdist(tmp_path):
    source, dist, home, work = (tmp_path / name for name in ("source", "dist", "venv", "work"))
    shutil.copytree(CHECKOUT, source, ignore=not_source)
    run(sys.executable, "-m", "build", "--outdir", dist, source, cwd=tmp_path)
    shutil.rmtree(source)

    venv.create(home, symlinks=True)
    python = home / "bin/python"
    [wheel] = dist.glob("*.whl")
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", wheel, cwd=dist)
    # Lends our dependencies but not our editable install, since .pth files there are not read.
    packages = Path(sysconfig.get_path("purelib", "venv", {"base": home}))
    (packages / "dependencies.pth").write_text("\n".join(site.getsitepackages()))

    work.mkdir()
    locate = "from modespec.inputs.project import Project; print(Project.locate().root)"
    assert Path(run(python, "-c", locate, cwd=work).strip()).is_relative_to(home.resolve())
    run(home / "bin/modespec", "evidence", "--target", "runtime", "--out", "report", cwd=work)
    run(home / "bin/modespec", "verify", "report", cwd=work)
    run(home / "bin/modespec", "bench", "ramp", "P52", "P17", "--reduced", cwd=work)
    run(home / "bin/modespec", "init", "own", cwd=work)
    run(home / "bin/modespec", "show", "LOCK-003", "--project", "own", cwd=work)
    requirements = json.loads((work / "report/evidence.json").read_text())["requirements"]
    verdicts = {requirement["verdict"] for requirement in requirements}
    assert "verified" in verdicts
    assert "failed" not in verdicts
    assert requirements[0]["id"] in (work / "report/index.html").read_text()
