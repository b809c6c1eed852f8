"""Faults planted in a copy of the model are found, and the sound model is never blamed."""

import shutil

import pytest
from audit_traffic import Flight, findings, received, shipped_rules, verdicts

from modespec.audit.rulebook import Rulebook
from modespec.inputs.project import Project
from modespec.language import load_model

SEEDS = range(4)
# The requirement that each edit breaks: the file, the text, and what replaces it.
FAULTS = {
    "ESR-001": (
        "squitter_rates",
        '      - when: type in ("airborne_position", "velocity")\n',
        '      - {when: type == "airborne_position", then: seconds(0.6) + up_to_200_ms}\n'
        '      - when: type == "velocity"\n',
    ),
    "ASQ-002": ("acquisition_squitter", "among: 0.8 s..1.2 s", "among: 1.2 s..1.6 s"),
    "FS-007": ("flight_status", "TI.\n    nominal: 18 s", "TI.\n    nominal: 25 s"),
    "FS-004": ("flight_status", "TC.\n    nominal: 18 s", "TC.\n    nominal: 10 s"),
    "CAP-004": ("capability", "2 <= flight_status <= 5 or ", ""),
    "CAP-002": ("capability", "otherwise: 5", "otherwise: 4"),
    "BRD-003": ("comm_b_broadcast", "nominal: 18 s", "nominal: 10 s"),
    "BRD-004": ("comm_b_broadcast", "number = 3 - number", "number = 1"),
    "RAR-011": ("ra_report", "nominal: 18 s", "nominal: 4 s"),
    "DCR-005": (
        "capability_report",
        "identification=aircraft_identification",
        "identification=not aircraft_identification",
    ),
    "DCR-008": ("capability_report", "SIC=1", "SIC=0"),
    "ESQ-013": (
        "extended_squitter",
        "ACS=altitude_field.without_M",
        "ACS=altitude_field.without_M ^ 128",
    ),
    "CMB-003": ("replies", "ID=identity_field, MB", "ID=identity_field ^ 1, MB"),
    "AIR-002": ("air_air", "then: 8}", "then: 15}"),
}
RATE_FAULTS = [
    ("squitter_rates", "else milliseconds(167)", "else milliseconds(60)"),
    ("squitter_rates", "now + seconds(0.500001)", "now + seconds(0.05)"),
    ("squitter_rates", "now + seconds(1.000001)", "now + seconds(0.5)"),
]
RECEIVERS = {
    "lossy": {"loss": 0.6},
    "repeating": {"repeats": 0.3, "lag_s": 0.00002},
    "two antennas": {"repeats": 1, "lag_s": 0.23},
    "late relay": {"repeats": 0.2, "lag_s": 1.7, "jitter_s": 0.02},
    "buffered": {"step_s": 0.0546, "repeats": 0.1},
    "tenths": {"step_s": 0.1, "jitter_s": 0.03},
    "whole seconds": {"step_s": 1, "repeats": 0.1},
    "jittered": {"jitter_s": 0.1},
    "scattered": {"jitter_s": 1, "loss": 0.1},
    "damaging": {"damage": 0.02, "repeats": 0.2, "lag_s": 0.05},
}


@pytest.fixture(scope="module")
def faulty(project, tmp_path_factory):
    root = tmp_path_factory.mktemp("faulty")
    shutil.copytree(project.root / "model", root / "model")
    for name, old, new in [*FAULTS.values(), *RATE_FAULTS]:
        path = root / "model" / f"{name}.yaml"
        text = path.read_text()
        assert text.count(old) == 1, old
        path.write_text(text.replace(old, new))
    copy = Project(root)
    return Rulebook(copy, load_model(copy), shipped_rules().catalogue)


@pytest.fixture(scope="module")
def faulty_traffic(faulty):
    return Flight(640).interrogated().eventful().traffic(faulty.model)


@pytest.fixture(scope="module")
def sound_traffic():
    return Flight(640).interrogated().eventful().traffic()


@pytest.mark.parametrize("seed", SEEDS)
def test_each_planted_fault_is_found_with_30_percent_lost(faulty_traffic, seed):
    assert verdicts(received(faulty_traffic, seed))["violated"].keys() == FAULTS.keys()


def test_a_violation_cites_frames_of_the_log(faulty_traffic):
    heard = received(faulty_traffic, 0)
    for finding in findings(heard).values():
        assert finding.frames or finding.verdict == "inconclusive"
        for cited in finding.frames:
            time, frame = heard[int(cited["place"]) - 1]
            assert (cited["time_s"], cited["frame"]) == (pytest.approx(time, abs=1e-5), frame)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_flood_of_squitters_is_found(faulty, seed):
    flight = Flight(200, seed)
    for count in range(2000):
        flight.at(count / 10, "register", number="0A", data=f"B8{count:012X}")
    found = verdicts(received(flight.traffic(faulty.model), seed))
    assert {"ESR-016", "ESR-017"} <= found["violated"].keys()
    # Only Annex 10 limits the peak.
    assert "edition" in found["inconclusive"]["ESR-018"]
    assert not verdicts(received(flight.traffic(), seed, loss=0, repeats=0.5))["violated"]


def test_the_rate_that_annex_10_allows_in_an_emergency_is_not_consistent_with_do181():
    flight = Flight(130, squawk="7700")
    for count in range(1300):
        flight.at(count / 10, "register", number="0A", data=f"B8{count:012X}")
    heard = received(flight.traffic(), 0, loss=0)
    assert sum(frame[0] == "8" for _, frame in heard) > 7 * 130
    found = verdicts(heard)
    assert "Annex 10 allows" in found["inconclusive"].get("ESR-016", "")
    assert "ESR-017" in found["consistent"]


def test_the_model_sets_what_is_lawful(faulty, faulty_traffic, sound_traffic):
    figures = {"ESR-001", "ASQ-002", "FS-007", "FS-004", "BRD-003", "RAR-011", "CAP-002"}
    figures |= {"DCR-005", "DCR-008"}
    by_its_own_rules = verdicts(received(faulty_traffic, 0), faulty)
    assert not by_its_own_rules["violated"].keys() & figures
    # With two identity codes on the air, no change of code can be timed.
    assert by_its_own_rules["consistent"].keys() >= figures - {"FS-004"} | {"AIR-002"}
    # The same traffic passes by the shipped model. These three can still be explained otherwise.
    blamed = verdicts(received(sound_traffic, 0), faulty)["violated"]
    assert blamed.keys() >= figures - {"ASQ-002", "CAP-002", "RAR-011"}


def test_a_sound_aircraft_is_consistent_with_what_the_faulty_one_violates(sound_traffic):
    found = verdicts(received(sound_traffic, 0))
    assert found["consistent"].keys() >= {*FAULTS, "CMB-007", "ESQ-011", "FS-002", "ESR-017"}


@pytest.mark.parametrize("edition", ["annex10", "do181d", "do181e"])
def test_no_receiver_makes_the_sound_model_a_violator(edition):
    longest = dict.fromkeys(["spi_duration", "alert_duration", "broadcast_duration"], 19 * 10**9)
    tuning = {"do181d": longest, "do181e": dict.fromkeys(longest, 17 * 10**9)}.get(edition, {})
    flight = Flight(700, seed=1, edition=edition, tuning=tuning)
    flight.interrogated(2, all_call_code=0 if edition == "do181d" else 17).eventful()
    flight.set(60, ident=True).set(66, ident=True).set(178, squawk="7700").set(230, squawk="2345")
    flight.set(500, on_ground=True).set(660, on_ground=False)
    for second in range(560, 620):
        flight.at(second, "register", number="07", data="80000000000000")
    traffic = flight.traffic()
    for seed, (name, faults) in enumerate(RECEIVERS.items()):
        assert verdicts(received(traffic, seed, **faults))["violated"] == {}, name


def test_status_squitters_may_give_way_to_the_limit_on_the_total():
    flight = Flight(400)
    for second in range(5, 400, 20):
        flight.set(second, squawk=f"{second:04o}")
    assert verdicts(flight.traffic())["violated"] == {}


def test_without_times_only_codes_are_judged(faulty_traffic):
    found = verdicts([(None, frame) for _, frame in faulty_traffic])
    assert found["violated"].keys() == {"AIR-002"}
    assert found["inconclusive"]["FS-007"] == "The log gives no times."


def spi_verdict(presses, model=None):
    flight = Flight(300).interrogated(4)
    for time in presses:
        flight.set(time, ident=True)
    return findings(received(flight.traffic(model), 0))["FS-007"]


def test_one_long_spi_may_be_a_second_press(faulty):
    for finding in (spi_verdict([20, 27]), spi_verdict([20], faulty.model)):
        assert finding.verdict == "inconclusive"
        assert "pressing IDENT again" in finding.reason


def test_double_presses_of_different_lengths_are_no_violation():
    assert spi_verdict([20, 24, 80, 89, 140, 155, 200, 207]).verdict == "inconclusive"


def test_one_spi_that_ends_on_time_clears_the_timer():
    assert spi_verdict([20, 27, 80, 87, 140, 147, 200]).verdict == "consistent"


def test_three_long_spis_of_one_length_are_a_violation(faulty):
    assert spi_verdict([20, 80, 140], faulty.model).verdict == "violated"
