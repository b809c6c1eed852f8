"""What goes wrong around a run: files in the way, a killed worker, and odd answers."""

import gzip
import io
import json
import os
import shutil
import signal
import sys
from dataclasses import replace

import pytest
from bench_runs import rules, run_procedure
from typer.testing import CliRunner

from modespec.bench.console import Console
from modespec.bench.folder import Folder
from modespec.bench.order import Order
from modespec.bench.traffic import traffic_file
from modespec.bench.workbench import Workbench
from modespec.cli import app
from modespec.inputs.errors import InputError
from modespec.units.targets import open_unit

QUICK = ("ramp", "P12", "--target", "runtime", "--reduced")


def bench(*words, typed=""):
    words = ["bench", *map(str, words)]
    return CliRunner().invoke(app, words, input=typed, catch_exceptions=False)


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    out = tmp_path_factory.mktemp("first")
    assert bench(*QUICK, "--out", out).exit_code == 0
    return out


@pytest.fixture
def out(first, tmp_path):
    return shutil.copytree(first, tmp_path / "out")


@pytest.mark.parametrize(("more", "status"), [((), 0), (("--strict",), 1)])
def test_a_run_that_tests_nothing_says_so(tmp_path, more, status):
    done = bench("ramp", "P52", "--target", "runtime", "--out", tmp_path, *more)
    assert (done.exit_code, "nothing was tested" in done.stdout) == (status, True)


@pytest.mark.parametrize("name", ["index.html", "report.pdf"])
def test_a_report_replaces_only_its_own_files(out, name):
    assert bench("report", out).exit_code == 0
    (out / name).write_text("mine")
    for words in (("report", out), (*QUICK, "--resume", "--out", out)):
        with pytest.raises(InputError, match="so it is kept"):
            bench(*words)
    assert (out / name).read_text() == "mine"


def test_a_copy_of_other_results_does_not_replace_the_report(out):
    with pytest.raises(InputError, match="a folder of its own"):
        bench("report", shutil.copy(out / "results.json", out / "old.json"))


def test_results_that_an_editor_saved_can_be_resumed(out):
    document = json.loads((path := out / "results.json").read_text())
    path.write_text(json.dumps(document, sort_keys=True), encoding="utf-16")
    assert "(kept)" in bench(*QUICK, "--resume", "--out", out).stdout


@pytest.mark.skipif(sys.platform == "win32", reason="it has no such lock")
def test_two_runs_cannot_share_a_folder(out):
    with Folder(out).held(), pytest.raises(InputError, match="another bench run"):
        bench(*QUICK, "--out", out)
    assert not (out / "earlier").exists()


@pytest.mark.skipif(sys.platform == "win32", reason="it has no workers")
def test_a_killed_worker_stops_the_run_with_a_cause(tmp_path, monkeypatch):
    monkeypatch.setattr(Workbench, "run", lambda *_: os.kill(os.getpid(), signal.SIGKILL))
    done = bench(*QUICK, "P2", "--jobs", 2, "--out", tmp_path)
    assert (done.exit_code, "A worker process was killed" in done.output) == (1, True)


def test_a_second_try_that_is_stopped_leaves_no_verdict_without_its_raw_data(tmp_path):
    done = bench(*QUICK, "--step", "--out", tmp_path, typed="\n\na\n\nq\n")
    assert "PASSED" in done.stdout
    assert json.loads((tmp_path / "results.json").read_text())["procedures"] == []


def test_raw_data_that_cannot_be_written_are_named(tmp_path):
    with pytest.raises(InputError, match="cannot be written"), traffic_file(tmp_path, "P2"):
        pass


def test_a_cut_list_of_failures_says_so(monkeypatch):
    finished = run_procedure("P12", reduced=True)
    failures = [finished["results"][0] | {"outcome": "failed"}] * 7
    monkeypatch.setattr(sys, "stdout", shown := io.StringIO())
    console = Console(Order("ramp").plan(rules()).procedures)
    console.ended(finished | {"verdict": "failed", "results": failures})
    assert "and 2 more" in shown.getvalue()


def test_an_answer_that_a_procedure_cannot_read_fails_it():
    class Halved:
        unit = open_unit("runtime", rules().model, rules().project)

        def request(self, request):
            out = self.unit.request(request)
            return [
                each | {"frame": each["frame"][:14]} if "frame" in each else each for each in out
            ]

    plan = replace(Order("ramp", ["P6"], reduced=True).plan(rules()), target="exec:unit")
    workbench = Workbench(rules(), plan)
    workbench.target = Halved()
    finished = workbench.run(plan.procedures[0])
    assert finished["verdict"] == "failed"
    assert any("cannot read" in each["detail"] for each in finished["results"])


def test_raw_data_keep_whatever_a_unit_sends(tmp_path):
    odd = {"out": [{"count": 10**30, "text": "\ud800"}]}
    with traffic_file(tmp_path / "raw.gz", "P2") as keep:
        keep(odd)
    with gzip.open(tmp_path / "raw.gz") as raw:
        assert [json.loads(line) for line in raw][1:] == [odd]
