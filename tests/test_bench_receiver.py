"""The receiver procedures: their search, their sizes, their figures and their fairness."""

from dataclasses import replace
from math import erf, sqrt
from random import Random

import pytest
from bench_runs import rules, run_procedure

from modespec.bench.faults import Fault
from modespec.bench.procedures.receiver.crossings import crossing
from modespec.bench.procedures.receiver.curves import Axis
from modespec.bench.station import Tally
from modespec.bench.sweeps import Zone
from modespec.bench.workbench import Workbench
from modespec.scenarios.profiles import load_profile
from modespec.units.instrument import ASSUMED


def built(**build):
    return Fault("built", "", (), build=build)


def reduced(name, edition="do181d", **front_end):
    return run_procedure(name, edition=edition, reduced=True, fault=built(front_end=front_end))


def value(finished, name):
    return next(each["value"] for each in finished["results"] if each["name"].startswith(name))


@pytest.mark.parametrize("sigma", [0.1, 0.5])
def test_a_crossing_is_within_its_uncertainty_19_times_in_20(sigma):
    random = Random(1)

    def tally_at(x, count):
        chance = (1 + erf((x + 73.3) / sigma / sqrt(2))) / 2
        return Tally(sum(random.random() < chance for _ in range(count)), count)

    found = [crossing(tally_at, -84, -52, 0.125, 100) for _ in range(200)]
    assert sum(abs(each.value + 73.3 - 1.2816 * sigma) <= each.uncertainty for each in found) >= 190
    assert max(each.uncertainty for each in found) < 0.2 + sigma


def test_a_crossing_outside_the_search_is_told_apart():
    assert crossing(lambda _, count: Tally(0, count), 0, 10, 0.1, 20).value is None
    assert crossing(lambda _, count: Tally(count, count), 0, 10, 0.1, 20).is_at_start


def test_a_sweep_has_the_points_of_the_note():
    zones = [Zone("", "", None, 7), Zone("", "", 7.8, 8.2), Zone("", "", 9, None)]
    axis = Axis("", "µs", 6.5, 9.5, 0.025)
    assert len(axis.points(zones, reduced=False)) == 121
    assert axis.points(zones, reduced=True) == [7, 7.8, 8.2, 9]


@pytest.mark.parametrize(
    ("name", "planted", "result", "figure", "within"),
    [
        ("P58", {"threshold_dbm": -72}, "MTL for Mode A", -72, 0.3),
        ("P59", {"dead_time_ns": 87_300}, "Dead time", 87.3, 0.02),
        ("P78", {"dead_time_ns": 87_300}, "Dead time", 87.3, 0.02),
        ("P60", {"suppression_time": 31_400}, "Suppression time", 31.4, 0.02),
    ],
)
def test_a_planted_figure_is_found(name, planted, result, figure, within):
    assert value(reduced(name, **planted), result) == pytest.approx(figure, abs=within)


@pytest.mark.parametrize(
    ("name", "key", "lawful", "unlawful"),
    [
        ("P66", "p3_window", 200, 170),
        ("P66", "p3_window", 998, 1030),
        ("P86", "p4_window", 50, 20),
        ("P87", "sync_window", 200, 240),
        ("P63", "p2_window", 150, 120),
    ],
)
def test_a_unit_on_a_limit_does_not_fail_and_one_30_ns_past_it_fails(name, key, lawful, unlawful):
    unsure = [e for e in reduced(name, **{key: lawful})["results"] if e["outcome"] != "passed"]
    assert all("on its limit" in each["name"] for each in unsure if each["outcome"] != "recorded")
    assert reduced(name, **{key: unlawful})["verdict"] == "failed"


def test_the_edition_decides_how_wide_p4_may_be():
    wide = {"widest_long_p4": 2400, "latest_p4_end": 4400}
    assert reduced("P85", "do181d", **wide)["verdict"] == "passed"
    assert reduced("P85", "annex10", **wide)["verdict"] == "failed"


@pytest.mark.parametrize("name", ["P77", "P84", "P85", "P86"])
def test_a_unit_that_ignores_the_all_call_must_still_recognise_it(name, tmp_path):
    (path := tmp_path / "unit.yaml").write_text("edition: annex10\nlevel: 2\ncertified: 2020\n")
    how = {"profile": load_profile(path, rules().model), "reduced": True}
    finished = run_procedure(name, **how)
    assert (finished["verdict"], "ALL-006" in finished["requirements"]) == ("passed", True)
    blind_to_p4 = built(front_end={"p4_margin_db": -3})
    assert run_procedure(name, fault=blind_to_p4, **how)["verdict"] == "failed"


def outcomes(finished, name):
    return {each["outcome"] for each in finished["results"] if each["name"].startswith(name)}


def test_the_silence_of_a_deaf_unit_passes_nothing():
    finished = run_procedure("P66", reduced=True, fault=built(loss_db=40))
    assert (finished["verdict"], outcomes(finished, "P3 1 µs")) == ("failed", {"unresolved"})


@pytest.mark.parametrize(
    ("name", "unknown", "result"),
    [("P59", "delay_ns", "Dead time"), ("P58", "level_db", "Under -81 dBm")],
)
def test_what_needs_a_calibration_is_unresolved_without_it(name, unknown, result, monkeypatch):
    monkeypatch.setattr(Workbench, "instrument", replace(ASSUMED, **{unknown: None}))
    assert outcomes(run_procedure(name, "lab", reduced=True), result) == {"unresolved"}


def test_a_band_of_dme_that_is_left_out_is_noted():
    finished = run_procedure("MOPS-2.4.2.7", reduced=True, parameters={"dme_mhz": (962.0,)})
    assert any("no point there: DME from 1041" in each["text"] for each in finished["notes"])


def test_a_unit_with_no_mtl_fails_at_once():
    finished = run_procedure("P62", reduced=True, fault=built(loss_db=40))
    assert (finished["verdict"], len(finished["results"])) == ("failed", 1)
