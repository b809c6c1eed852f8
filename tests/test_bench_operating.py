"""The bench as its operator meets it: verdict lines, prompts, interruptions and dead units."""

import gzip
import io
import json
import signal
import subprocess
import sys
from contextlib import closing
from dataclasses import replace
from itertools import pairwise

import pytest
from bench_runs import rules, troubles

from modespec.bench import self_test as self_tests
from modespec.bench.by_hand import ByHand
from modespec.bench.folder import Folder
from modespec.bench.operating import Manner, operate
from modespec.bench.order import Order
from modespec.bench.selection import grouped_by_settings
from modespec.bench.stored import read_results
from modespec.bench.workbench import Workbench
from modespec.inputs.errors import InputError
from modespec.units.targets import open_unit

QUICK = ["P2", "P12"]
SILENT = "import sys\nfor _ in sys.stdin: print('{\"out\": []}', flush=True)"


@pytest.fixture
def operated(tmp_path, monkeypatch):
    """Runs the ramp set in this process, with no report, and gives the stored results."""
    monkeypatch.setattr(Folder, "write_report", lambda *_: None)

    def run(names=QUICK, typed="", manner=None, **order):
        monkeypatch.setattr(sys, "stdin", io.StringIO(typed))
        plan = Order("ramp", names, **{"target": "runtime", "reduced": True, **order}).plan(rules())
        operate(rules(), plan, plan.target, Folder(tmp_path), manner or Manner(jobs=1))
        return json.loads((tmp_path / "results.json").read_text())

    return run


def verdicts(document):
    return {each["id"]: each["verdict"] for each in document["procedures"]}


def test_the_command_prints_a_line_for_each_and_stores_everything(run_modespec, tmp_path):
    more = ["--serial", "0017", "--registration", "TEST-1", "--out", tmp_path, "--reduced"]
    done = run_modespec("bench", "ramp", "P51", "2", *more)
    assert done.returncode == 0, done.stderr
    assert sorted(line.split()[:2] for line in done.stdout.splitlines()[:2]) == [
        ["PASSED", "P2"],
        ["PASSED", "P51"],
    ]
    assert done.stderr.startswith("Self-test passed")
    stored = json.loads((tmp_path / "results.json").read_text())
    assert stored["unit"] == {
        "serial_number": "0017",
        "registration": "TEST-1",
        "address": "2078CE",
    }
    assert verdicts(stored) == {"P51": "passed", "P2": "passed"}
    with gzip.open(tmp_path / stored["procedures"][0]["raw"]) as raw:
        header, *traffic = map(json.loads, raw)
    assert header["format_version"] == 1
    assert any("carrier_hz" in item for each in traffic for item in each["out"])
    page = (tmp_path / "index.html").read_text()
    (tmp_path / "index.html").unlink()
    assert run_modespec("bench", "report", tmp_path).returncode == 0
    assert (tmp_path / "index.html").read_text() == page
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")


def test_an_interrupted_run_keeps_its_results_and_resumes(run_modespec, tmp_path):
    command = ["bench", "mops", "MOPS-3", "MOPS-18", "--target", "runtime", "--out", str(tmp_path)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(
        [sys.executable, "-m", "modespec", *command, "--jobs", "2"], **pipes
    ) as run:
        assert run.stdout.readline().split()[:2] == ["PASSED", "MOPS-3"]
        run.send_signal(signal.SIGTERM)
        assert "--resume" in run.communicate()[1]
    assert run.returncode == 1
    kept = json.loads((tmp_path / "results.json").read_text())
    assert (kept["complete"], verdicts(kept)) == (False, {"MOPS-3": "passed"})
    assert (tmp_path / "index.html").exists()
    done = run_modespec(*command, "--resume")
    assert done.returncode == 0, done.stderr
    whole = json.loads((tmp_path / "results.json").read_text())
    assert whole["procedures"][0] == kept["procedures"][0]
    assert (whole["complete"], verdicts(whole)["MOPS-18"]) == (True, "passed")
    assert 18_522 in [each["samples"] for each in whole["procedures"][1]["results"]]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"seed": 1}, "its seed was 0, and is now 1"),
        ({"target": "model"}, "its target was"),
        ({"reduced": False}, "its reduced was true"),
        ({"names": ["P2"]}, "other procedures"),
    ],
)
def test_only_the_same_run_resumes(operated, tmp_path, change, cause):
    before = operated()
    with pytest.raises(InputError, match=cause):
        operated(manner=Manner(resume=True), **change)
    assert json.loads((tmp_path / "results.json").read_text()) == before


def test_an_earlier_run_is_moved_aside_and_other_files_are_kept(operated, tmp_path):
    first = operated()
    operated(["P2"])
    assert json.loads((tmp_path / "earlier/1/results.json").read_text()) == first
    assert (tmp_path / "earlier/1/raw/P12.jsonl.gz").exists()
    (tmp_path / "results.json").write_text('{"mine": 1}')
    with pytest.raises(InputError, match="so it is kept"):
        operated()
    assert (tmp_path / "results.json").read_text() == '{"mine": 1}'


def test_results_do_not_depend_on_what_else_runs(operated):
    def results(document):
        return next(each["results"] for each in document["procedures"] if each["id"] == "P13")

    alone = results(operated(["P13"]))
    assert results(operated(["P2", "P13"], manner=Manner(jobs=2))) == alone
    assert results(operated(["P13"], seed=1)) != alone


def test_frames_alone_pass_no_electrical_procedure(operated):
    document = operated(["P51", "P2"])
    assert verdicts(document) == {"P51": "not-applicable", "P2": "passed"}
    assert "needs a signal" in document["procedures"][0]["reason"]


@pytest.mark.parametrize(
    ("program", "cause"),
    [(SILENT, "sends nothing. Check its power"), ("print('hello')", "does not speak")],
)
def test_a_dead_unit_fails_at_once_with_a_cause(operated, tmp_path_factory, program, cause):
    (script := tmp_path_factory.mktemp("unit") / "unit.py").write_text(program)
    document = operated(target=f"exec:{sys.executable} {script}")
    assert set(verdicts(document).values()) == {"failed"}
    assert all(cause in each["reason"] and not each["results"] for each in document["procedures"])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (
            lambda request: (
                {"t": request["t"], "op": "wait"}
                if "frame" in request or "mode" in request
                else request
            ),
            "does not hear the bench",
        ),
        (
            lambda request: (
                request | {"config": request["config"] | {"address": "ABCDEF"}}
                if "config" in request
                else request
            ),
            "announces the address ABCDEF",
        ),
    ],
)
def test_the_cause_tells_a_deaf_unit_from_a_wrong_address(change, cause):
    from modespec.bench.faults import Fault
    from modespec.bench.faults.tampering import Tampered

    tamper = type("Changed", (Tampered,), {"altered": staticmethod(change)})
    plan = replace(Order("ramp", QUICK, "runtime").plan(rules()), fault=Fault("", "", (), tamper))
    assert cause in Workbench(rules(), plan).why_out_of_contact(plan.procedures[0])


def test_a_bench_that_mismeasures_judges_no_unit(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(self_tests, "measure_offset_hz", lambda *_: 0)
    plan = Order("ramp", ["P51"]).plan(rules())
    assert not operate(rules(), plan, "rf", Folder(tmp_path), Manner())["complete"]
    assert "reference reply's frequency" in capsys.readouterr().out
    assert not list(tmp_path.iterdir())


def test_step_by_step_skips_changes_repeats_and_stops(operated, monkeypatch, capsys):
    from modespec.bench.dialogue import StepByStep

    monkeypatch.setattr(StepByStep, "step", lambda *_: None)
    typed = "s\nreplies=0\nreplies = 11\n\nr\na\nreplies=12\n\n\nq\n"
    document = operated(["P2", "P51", "P71"], typed, Manner(step=True), target="rf")
    assert (document["complete"], verdicts(document)) == (False, {"P51": "passed"})
    assert document["procedures"][0]["parameters"]["replies"]["value"] == 12
    said = capsys.readouterr().err
    for text in (
        "Connect: ",
        "Set the Mode A code to 7377",
        "from 1 to 2000",
        "passed: ",
        "Stopped",
    ):
        assert text in said


def test_step_by_step_waits_before_each_step(operated, capsys):
    assert verdicts(operated(["P2"], "\n", Manner(step=True))) == {}
    said = capsys.readouterr().err
    assert "Next step: " in said
    assert "standard input has ended" in said


def test_the_traffic_can_be_watched(operated, capsys):
    operated(["P2"], manner=Manner(watch=True))
    said = capsys.readouterr().err
    assert " > UF11() to FFFFFF\n" in said
    assert " < reply code 7377\n" in said


@pytest.mark.parametrize(
    ("order", "cause"),
    [
        ({"names": ["P99"]}, "no procedure 'P99'"),
        ({"edition": "do181z"}, "edition"),
        ({"seed": -1}, "--seed"),
        ({"fault": "nonsense"}, "no fault 'nonsense'"),
        ({"serial_number": "a\x1b[2J"}, "--serial must be one line"),
    ],
)
def test_a_bad_order_is_refused(order, cause):
    with pytest.raises(InputError, match=cause):
        Order("ramp", **order).plan(rules())


class Installed:
    """A unit that is never restarted, and a person who does as prompted."""

    def __init__(self, config):
        self.unit, self.prompts = open_unit("rf", rules().model), []
        self.unit.request({"t": 0, "op": "power_on", "config": config})
        self.zero_ns = 0

    def prompt(self, settings):
        self.prompts.append(settings)
        self.unit.request({"t": self.unit.now + 10**9, "op": "set", **settings})

    def request(self, request):
        if request["op"] == "power_on":
            self.zero_ns = self.unit.now + 10**6 - request["t"]
            return []
        out = self.unit.request({**request, "t": request["t"] + self.zero_ns})
        return [item | {"t": item["t"] - self.zero_ns} for item in out if item["t"] >= self.zero_ns]

    def close(self):
        self.unit.close()


def prompts_for(plan):
    installed = Installed(config := plan.config_for(None))
    by_hand = ByHand(installed, installed.prompt, config)
    with closing(Workbench(rules(), plan, lambda _: by_hand)) as workbench:
        due = [each for each in plan.procedures if not workbench.why_not_applicable(each)]
        return installed.prompts, [workbench.run(each) for each in due]


def test_a_person_can_run_the_ramp_set_with_few_prompts(tmp_path):
    (profile := tmp_path / "unit.yaml").write_text("edition: do181d\nlevel: 2\n")
    plan = replace(Order("ramp", profile=profile, reduced=True).plan(rules()), by_hand=True)
    grouped = grouped_by_settings(plan.procedures, plan.settings_of)
    prompts, finished = prompts_for(replace(plan, procedures=tuple(grouped)))
    assert not [line for each in finished if each["verdict"] == "failed" for line in troubles(each)]
    # No navigation source gives this unit a surface position to send.
    assert [each["id"] for each in finished if each["verdict"] != "passed"] == ["P6"]
    assert prompts[0]["squawk"] == "7377"
    assert not {each.get("squawk") for each in prompts} & {"7500", "7600", "7700", "7777"}

    def changes(order):
        settings = [plan.settings_of(each) for each in order]
        return sum(a != b for a, b in pairwise(settings))

    assert changes(grouped) < changes(plan.procedures)


@pytest.mark.parametrize(
    ("fault", "verdict"), [(None, "passed"), ("no-double-elm-closeout", "failed")]
)
def test_a_procedure_in_shares_adds_up_to_the_whole(tmp_path, monkeypatch, fault, verdict):
    monkeypatch.setattr(Folder, "write_report", lambda *_: None)
    (profile := tmp_path / "unit.yaml").write_text("edition: do181e\nlevel: 5\n")
    order = Order("mops", ["24"], "runtime", profile, fault=fault)
    plan = replace(order.plan(rules()), overrides={"MOPS-24": {"enhanced_patterns": 1}})
    out = tmp_path / "out"
    (whole,) = operate(rules(), plan, "runtime", Folder(out), Manner(jobs=3))["procedures"]
    assert read_results(out)["procedures"][0]["verdict"] == verdict
    assert [each.name for each in (out / "raw").iterdir()] == ["MOPS-24.jsonl.gz"]
    with gzip.open(out / whole["raw"]) as raw:
        ops = [json.loads(line).get("request", {}).get("op") for line in raw]
    assert (ops[0], ops.count(None)) == (None, 1)
    if not fault:
        (replies,) = (each for each in whole["results"] if "each pattern" in each["name"])
        assert replies["samples"] == 828 * (1 + 6)
        assert ops.count("interrogate") > 3 * replies["samples"]
