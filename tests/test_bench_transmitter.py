"""The reference logic of the transmitter procedures, against figures from the texts."""

from itertools import pairwise

import pytest
from bench_runs import run_procedure

from modespec.bench.faults import Fault
from modespec.bench.frames import code, df
from modespec.bench.generator import Probe
from modespec.bench.procedures.installed.reports import airspeed_code
from modespec.bench.procedures.transmitter import delays, mode_ac_pulses, mode_s_pulses
from modespec.bench.procedures.transmitter.mixed_rates import LOADS, interleaved
from modespec.bench.procedures.transmitter.monitors import is_test_interval
from modespec.bench.procedures.transmitter.places import Figure


def results_of(name, **build):
    finished = run_procedure(name, fault=Fault("planted", "", (), build=build), reduced=True)
    return {each["name"]: each for each in finished["results"]}


@pytest.mark.parametrize(
    ("digits", "place_ns"),
    [("0010", 1450), ("1000", 2900), ("4000", 8700), ("0100", 11600), ("0004", 18850)],
)
def test_a_code_of_one_pulse_has_it_where_do181d_lists_it(digits, place_ns):
    names = mode_ac_pulses.pulse_names(digits, spi=True)
    assert [mode_ac_pulses.PLACES[name].start_ns for name in names] == [0, place_ns, 20300, 24650]


def test_a_zero_and_a_one_make_one_wide_pulse():
    places = [(each.start_ns, each.width_ns) for each in mode_s_pulses.places_of("9")]
    preamble = [(0, 500), (1000, 500), (3500, 500), (4500, 500)]
    assert places == [*preamble, (8000, 500), (9500, 500), (10500, 1000)]


@pytest.mark.parametrize(
    ("load", "counts"),
    list(zip(LOADS, [(500, 34, 16), (120, 12, 6), (30, 4, 4), (2, 2, 2)], strict=True)),
)
def test_each_load_fits_its_window_and_leaves_the_dead_time(load, counts):
    probes = [Probe([], each, 0) for each in (code(), df(5), df(21))]
    slots = interleaved(load, *probes)
    assert tuple(sum(slot.probe is probe for slot in slots) for probe in probes) == counts
    assert slots[-1].at_ns - slots[0].at_ns < load.window_ns
    reply_ends_us = {None: 3.5 + 25.1, 5: 128.25 + 64, 21: 128.25 + 120}
    for early, late in pairwise(slots):
        first_pulse_us = late.at_ns / 1e3 - (4.75 if late.probe.expected.number else 8)
        assert (
            first_pulse_us - early.at_ns / 1e3 >= reply_ends_us[early.probe.expected.number] + 125
        )


def test_only_mode_s_jitter_may_have_strays():
    assert [delays.strays_allowed(count, 0.001) for count in (100, 1000)] == [3, 8]
    three, four = (Figure("", [0] * (100 - strays) + [200] * strays) for strays in (3, 4))
    assert delays.jitter_ns(three, delays.MODE_S) == pytest.approx(6)
    assert delays.jitter_ns(four, delays.MODE_S) == pytest.approx(192)
    assert delays.jitter_ns(three, delays.MODE_AC) == pytest.approx(194)


@pytest.mark.parametrize(
    ("rate_hz", "is_lawful"), [(235, True), (117.5, True), (229, False), (241, False), (150, False)]
)
def test_a_self_test_runs_at_235_a_second_or_a_submultiple(rate_hz, is_lawful):
    assert is_test_interval(round(1e9 / rate_hz)) == is_lawful


def test_each_limit_of_airspeed_belongs_to_the_lower_class():
    speeds_kt = (None, 75, 76, 150, 300, 600, 1200, 1201)
    assert [airspeed_code(each) for each in speeds_kt] == [8, 9, 10, 10, 11, 12, 13, 14]


@pytest.mark.parametrize(
    ("name", "build", "result", "value", "within"),
    [
        ("P51", {"offset_hz": -1.4e6}, "Reply frequency: Mode A", 1088.6, 0.02),
        ("P52", {"misplaced_ns": {1: 140}}, "Worst pulse offset: code 7377", 140, 10),
        ("P52", {"width_error_ns": 130}, "Mean pulse width: code 7377", 580, 10),
        ("P72", {"width_error_ns": -70}, "Mean width of 1 µs pulses: DF21", 930, 10),
        ("P72", {"droop_db": 2.6}, "Amplitude variation: DF21", 2.6, 0.3),
    ],
)
def test_a_fault_fails_the_result_that_names_it(name, build, result, value, within):
    found = results_of(name, **build)[result]
    assert (found["outcome"], found["value"]) == ("failed", pytest.approx(value, abs=within))


def test_two_faults_of_keying_go_together():
    found = results_of("P57", most_duty_percent=0.01, spurious_hz=300)
    assert found["Most replies: 1 s"]["outcome"] == "failed"


def test_fast_mode_a_edges_are_judged_by_their_spectrum():
    found = results_of("P56", rise_ns=20, fall_ns=20)
    failed = {
        name.split(" beyond")[0] for name, each in found.items() if each["outcome"] == "failed"
    }
    assert failed == {"Spectrum"}
