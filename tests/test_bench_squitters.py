"""The squitter procedures: their statistics, their patience, and their full size."""

from random import Random
from types import SimpleNamespace

import pytest
from bench_runs import rules, run_procedure, troubles

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.bench.procedures.squitters import kinds, spread
from modespec.bench.procedures.squitters.events import most_within
from modespec.bench.procedures.squitters.judging import Judge
from modespec.bench.record import Record
from modespec.scenarios.profiles import load_profile
from modespec.units.interface import InconclusiveError

MS = 1_000_000
SECOND = kinds.RATES[kinds.ACQUISITION]["air"]


def judged(intervals_ms):
    record = Record(lambda _: True)
    spread.judge_spread(record, SECOND, [round(each * MS) for each in intervals_ms])
    return record


@pytest.mark.parametrize("step_ms", [0.001, 7.6, 10, 15])
@pytest.mark.parametrize("count", [120, 300, 1000])
def test_every_lawful_step_passes(step_ms, count):
    draw = Random(count)
    for _ in range(10):
        steps = (draw.randint(0, int(400 / step_ms)) for _ in range(count))
        assert judged([800 + step_ms * each for each in steps]).verdict == "passed"


@pytest.mark.parametrize(
    ("interval", "failing"),
    [
        (lambda draw: 800 + 20 * draw.randint(0, 20), "Empty bins"),
        (lambda draw: draw.uniform(850, 1150), "Empty bins"),
        (lambda draw: 800 + 400 * draw.random() ** 2, "Distance"),
    ],
)
def test_a_coarse_narrow_or_lopsided_spread_fails(interval, failing):
    draw = Random(1)
    results = judged([interval(draw) for _ in range(1000)]).results
    assert any(each.name.startswith(failing) and each.outcome == "failed" for each in results)


def test_at_full_size_no_bin_may_be_empty():
    rates = {rate for by_mode in kinds.RATES.values() for rate in by_mode.values()}
    assert {spread.most_empty(1000, rate) for rate in rates} == {0}


def test_too_few_intervals_are_drawn_and_not_judged():
    record = judged([800, 1200, 1300])
    assert {each.outcome for each in record.results} == {"recorded"}
    [series] = record.diagrams[0].series
    filled = [x for x, y in zip(series.x, series.y, strict=True) if y]
    assert filled == [0.805, 1.195, 1.3]


@pytest.mark.parametrize(
    ("interval_ns", "busy_until_ns", "is_in_time"),
    [
        (800 * MS, [], True),
        (1200 * MS, [], True),
        (800 * MS - 1, [], False),
        (1200 * MS + 1, [], False),
        (1200 * MS + 200_000, [1200 * MS + 190_000], True),
        (1203 * MS, [1200 * MS + 190_000], False),
        (1230 * MS, [1230 * MS], False),  # it was overdue before that transaction began
    ],
)
def test_an_interval_may_be_on_its_limit_or_behind_a_transaction(
    interval_ns, busy_until_ns, is_in_time
):
    conditions = SimpleNamespace(has_samples=False)
    judge = Judge(SimpleNamespace(config={"edition": "do181d"}, conditions=conditions), "")
    judge.busy_ns = busy_until_ns
    assert judge.is_in_time(kinds.ACQUISITION, SECOND, 0, interval_ns) == is_in_time


def test_squitters_a_whole_span_apart_are_not_within_it():
    assert (most_within([0, 5, 10], 10), most_within([0, 5, 9], 10)) == (2, 3)


@pytest.mark.parametrize("edition", ["annex10", "do181d"])
def test_the_laboratory_version_times_every_type(edition):
    finished = run_procedure("P6", "lab", edition=edition, parameters={"seconds": 25})
    assert finished["verdict"] == "passed", troubles(finished)
    assert len(finished["diagrams"]) == 7
    assert {"ESR-001", "ESR-002", "ESR-006", "ESR-009", "EST-011"} <= set(finished["requirements"])


def test_the_surface_position_is_shown_decoded():
    [table] = run_procedure("P6", "ramp", reduced=True)["tables"]
    assert ["06, surface position", "Ground speed", "30", "kt"] in table["rows"]


def test_procedure_6_has_every_step_in_both_installations():
    finished = run_procedure("MOPS-6", parameters={"intervals": 100, "reload_s": 1.5})
    assert finished["verdict"] == "passed", troubles(finished)
    shown = {"ESC-002", "ESC-014", "ESC-020", "ESA-006", "ESA-008", "EST-017", "EST-019", "ESQ-019"}
    assert shown <= set(finished["requirements"])


class LosesEvents(Tampered):
    def altered(self, request):
        is_lost = request.get("number") == "0A" and request["data"].endswith("64")
        return {"t": request["t"], "op": "wait"} if is_lost else request


def test_a_waiting_event_must_not_be_lost():
    fault = Fault("loses-events", "", (), LosesEvents)
    finished = run_procedure("P6", "lab", fault=fault, parameters={"seconds": 25})
    assert any("[ESR-010]" in line for line in troubles(finished))


class OnePort(Tampered):
    def altered(self, request):
        if request.get("antenna") == "top":
            raise InconclusiveError("it has one port")
        return request

    def sent(self, item, request):
        return None if item.get("antenna") == "top" else item


def test_on_the_ramp_one_port_will_do_for_a_unit_with_diversity(tmp_path):
    (tmp_path / "unit.yaml").write_text("name: A\nedition: do181e\nlevel: 2\ndiversity: true\n")
    profile = load_profile(tmp_path / "unit.yaml", rules().model, "transponder")
    one_port = Fault("one-port", "", (), OnePort)
    finished = run_procedure("P6", target="rf", fault=one_port, profile=profile, reduced=True)
    assert finished["verdict"] == "passed", troubles(finished)
    assert finished["diagrams"][0]["areas"][0]["x_high"] == 2.4


def test_with_no_adapter_and_no_position_the_surface_step_is_left_open():
    finished = run_procedure("P6", by_hand=True, reduced=True)
    assert finished["verdict"] == "manual"
    assert "supplies no surface position" in " ".join(troubles(finished))
