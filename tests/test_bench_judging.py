"""How the bench turns figures and counts into outcomes."""

from math import comb

import pytest
from bench_runs import run_procedure

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.bench.record import Record
from modespec.bench.statistics import chance_of_at_least, chance_of_at_most, ratio_uncertainty
from modespec.bench.wording import limits_text, value_text


def measured(value, uncertainty, applies=True, **limits):
    record = Record(lambda _: applies)
    record.measure("x", "A-001", value, "ns", **limits, uncertainty=uncertainty, samples=1, of="")
    return record.results[0].outcome, record.verdict


@pytest.mark.parametrize(
    ("value", "uncertainty", "outcomes"),
    [
        (450, 10, ("passed", "passed")),
        (540, 10, ("passed", "passed")),
        (541, 10, ("unresolved", "manual")),
        (560, 10, ("unresolved", "manual")),
        (561, 10, ("failed", "failed")),
        (339, 10, ("failed", "failed")),
        (450, None, ("unresolved", "manual")),
        (None, 10, ("failed", "failed")),
    ],
)
def test_a_figure_passes_only_by_its_uncertainty(value, uncertainty, outcomes):
    assert measured(value, uncertainty, low=350, high=550) == outcomes


def test_what_is_not_judged_is_no_pass():
    assert measured(1, 0) == measured(1, 0, applies=False, low=0) == ("recorded", "manual")


def test_the_statistics_agree_with_exact_sums_and_a_known_interval():
    exact = sum(comb(100, k) * 15 ** (100 - k) for k in range(4)) / 16**100
    assert chance_of_at_most(3, 100, 1 / 16) == pytest.approx(exact)
    assert chance_of_at_least(4, 100, 1 / 16) == pytest.approx(1 - exact)
    # Wilson's interval for no miss in n tries reaches down to n / (n + z²).
    assert ratio_uncertainty(100, 100) == pytest.approx(1 - 100 / 103.8416)


def test_a_figure_has_the_digits_of_its_uncertainty():
    result = {"value": 1090.012345, "uncertainty": 0.005, "unit": "MHz", "low": 1089, "high": None}
    assert value_text(result) == "1,090.0123 ± 0.0050 MHz"
    assert limits_text(result) == "at least 1,089 MHz"


@pytest.mark.parametrize(("every", "verdict"), [(150, "passed"), (5, "failed")])
def test_a_lost_reply_is_asked_for_again_and_their_share_is_judged(every, verdict):
    class Lossy(Tampered):
        replies = 0

        def sent(self, item, request):
            self.replies += item["kind"] == "reply"
            return None if item["kind"] == "reply" and self.replies % every == 0 else item

    finished = run_procedure("P11", "lab", target="rf", fault=Fault("", "", (), Lossy))
    (share,) = (
        each for each in finished["results"] if each["name"].startswith("Mode S replies at")
    )
    assert (finished["verdict"], share["outcome"]) == (verdict, verdict)
