"""The bench's results agree with what was planted in the simulated radio, through any path."""

from contextlib import closing
from functools import cache
from random import Random

import numpy as np
import pytest
from bench_runs import rules, run_procedure

from modespec.bench.faults import Fault
from modespec.bench.path import SignalPath
from modespec.inputs.errors import InputError
from modespec.units.targets import open_altered

T = 2 * 10**9
UF4, DF4 = "20000000BFC856", "20000000A01E91"
PATHS = [SignalPath(), SignalPath(37.5), SignalPath(3, 12, 9), SignalPath(32, 100, 6)]
GOALS = {"ns": 10, "dB": 0.3, "Hz": 20e3}
SCALES = {"ns": ("ns", 1), "µs": ("ns", 1e3), "dB": ("dB", 1), "dBm": ("dB", 1), "MHz": ("Hz", 1e6)}


def planted(seed):
    """From good units to ones far out of tolerance."""
    uniform = Random(seed).uniform
    return {
        "offset_hz": uniform(-4e6, 4e6),
        "power_dbm": uniform(46, 58),
        "droop_db": uniform(0, 3),
        "width_error_ns": uniform(-130, 130),
        "rise_ns": uniform(45, 130),
        "fall_ns": uniform(45, 210),
        "clock_error": uniform(-1e-3, 1e-3),
        "delay_ns": round(uniform(-600, 600)),
        "mode_c_delay_ns": round(uniform(-300, 300)),
        "mode_s_delay_ns": round(uniform(-300, 300)),
        "loss_db": uniform(-4, 8),
    }


def powered(build, path=PATHS[0], **config):
    known = rules()
    unit = open_altered("rf", known.model, known.project, lambda x: x, build | path.simulated())
    unit.request({"t": 0, "op": "power_on", "config": {"address": "2078CE", **config}})
    return unit


def replies(unit, t=T, **keys):
    return [item for item in unit.request({"t": t, **keys}) if item["kind"] == "reply"]


@cache
def flawless_mtl_dbm(spacing_ns):
    """Noise puts it a little above the front end's threshold. This finds it with no bench."""
    levels, shares, count = np.arange(-74, -73.45, 0.1).tolist(), [], 800
    with closing(powered({}, device="mode-ac")) as unit:
        for n, level in enumerate(levels, 1):
            pair = [{"start_ns": at, "width_ns": 800, "level_dbm": level} for at in (0, spacing_ns)]
            burst = {"pulses": pair, "count": count, "every_ns": 2_000_013}
            shares.append(len(replies(unit, n * T, op="pulses", bursts=[burst])) / count)
    assert shares[0] < 0.9 < shares[-1]
    return float(np.interp(0.9, np.maximum.accumulate(shares), levels))


def truths(build):
    """By procedure, how the names of results begin, and their true values."""
    carrier = {"Reply frequency": 1090 + build["offset_hz"] / 1e6}
    power = {
        "Power of the strongest pulse": build["power_dbm"],
        "Power of the weakest pulse": build["power_dbm"] - build["droop_db"],
        "Amplitude variation": build["droop_db"],
    }
    edges = {"Mean rise time": build["rise_ns"], "Mean fall time": build["fall_ns"]}
    wider, late_us = build["width_error_ns"], build["delay_ns"] / 1e3
    return {
        "P51": carrier,
        "P52": power
        | {"Mean pulse width": 450 + wider, "Framing pulse": 20_300 * (1 + build["clock_error"])},
        "P53": {
            "Reply delay: Mode A": 3 + late_us,
            "Reply delay: Mode C": 3 + late_us + build["mode_c_delay_ns"] / 1e3,
            "Delay difference": -build["mode_c_delay_ns"],
        },
        "P56": edges,
        "P58": {
            "MTL for Mode A": flawless_mtl_dbm(8_000) + build["loss_db"],
            "MTL for Mode C": flawless_mtl_dbm(21_000) + build["loss_db"],
        },
        "P71": carrier,
        "P72": carrier
        | power
        | {"Mean width of 0.5 µs": 500 + wider, "Mean width of 1 µs": 1000 + wider},
        "P73": {"Reply delay": 128 + late_us + build["mode_s_delay_ns"] / 1e3},
        "P74": edges,
    }


def errors(seed):
    """Of each result: its name, its kind of unit, its error and its stated uncertainty."""
    build, path = planted(seed), PATHS[seed % len(PATHS)]
    fault = Fault("planted", "", (), build=build)
    for name, wanted in truths(build).items():
        more = {"count": 100} if name == "P58" else {}
        ran = run_procedure(name, fault=fault, path=path, seed=seed, reduced=True, parameters=more)
        for start, truth in wanted.items():
            found = [each for each in ran["results"] if each["name"].startswith(start)]
            assert found, f"{name} has no result {start}"
            for each in found:
                kind, scale = SCALES[each["unit"]]
                error = abs(each["value"] - truth) * scale
                yield f"{name} {each['name']}", kind, error, each["uncertainty"] * scale


@pytest.mark.parametrize("seed", range(6))
def test_results_agree_with_what_was_planted(seed):
    wrong = [each for each in errors(seed) if each[2] > min(GOALS[each[1]], each[3])]
    assert wrong == []


def single_errors(seed):
    """Of single replies, with no averaging, by the figure of the instrument that bounds them."""
    build, path = planted(seed) | {"droop_db": 0}, PATHS[seed % len(PATHS)]
    found = {}
    target = powered(build, path, squawk="1642", seed=seed)
    with closing(path.corrected(target)) as unit:
        for n in range(20):
            t, is_mode_s = T + n * 20_000_013, n % 2
            asked = {"frame": UF4} if is_mode_s else {"mode": "A"}
            for reply in replies(unit, t, op="interrogate", measure=["pulses", "power"], **asked):
                assert reply.get("frame", reply.get("code")) == (DF4 if is_mode_s else "1642")
                first, last = reply["pulses"][0], reply["pulses"][-1]
                delay_ns = 128_000 + build["mode_s_delay_ns"] if is_mode_s else 3_000
                width_ns, last_ns = (500, 62_500) if is_mode_s else (450, 20_300)
                for figure, error in (
                    ("delay_ns", reply["t"] - t - delay_ns - build["delay_ns"]),
                    ("time_ns", first["width_ns"] - width_ns - build["width_error_ns"]),
                    ("time_ns", last["start_ns"] - last_ns * (1 + build["clock_error"])),
                    ("edge_ns", first["rise_ns"] - build["rise_ns"]),
                    ("edge_ns", first["fall_ns"] - build["fall_ns"]),
                    ("frequency_hz", reply["carrier_hz"] - 1090e6 - build["offset_hz"]),
                    ("level_db", first["level_dbm"] - build["power_dbm"]),
                    ("level_db", reply["power_dbm"] - build["power_dbm"]),
                    ("level_difference_db", first["level_dbm"] - last["level_dbm"]),
                ):
                    found.setdefault(figure, []).append(abs(error))
    return found, target.instrument


@pytest.mark.parametrize("seed", range(16))
def test_the_instrument_is_as_good_as_it_says(seed):
    found, instrument = single_errors(seed)
    assert len(found["delay_ns"]) >= 19
    for figure, each in found.items():
        assert np.quantile(each, 0.95) <= getattr(instrument, figure), figure


def test_the_instruments_know_nothing_of_the_path():
    path = SignalPath(6, 30, 10)  # in free space, 30 m lose 62.25 and 62.74 dB, and take 100 ns
    with closing(powered({}, path)) as unit:
        assert replies(unit, op="interrogate", mode="A", level_dbm=-74 + 57.25) == []
        asked = {"op": "interrogate", "mode": "A", "level_dbm": -74 + 59.25, "measure": ["power"]}
        [reply] = replies(unit, T + 10**6, **asked)
    assert reply["power_dbm"] == pytest.approx(54 - 58.74, abs=0.1)
    assert reply["t"] - T - 10**6 == pytest.approx(3_200, abs=20)


def test_no_path_needs_no_correction():
    unit = object()
    assert SignalPath().corrected(unit) is unit


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ((-1,), "cable loss must be from 0 to 60 dB"),
        ((float("nan"),), "cable loss"),
        ((0, 101), "distance must be from 0 to 100 m"),
        ((0, 10, 31), "gain must be from -20 to 30 dB"),
        ((0, 0, 3), "needs the distance"),
        ((60, 100), "loses 133.2 dB"),
    ],
)
def test_an_impossible_path_is_refused(given, cause):
    with pytest.raises(InputError, match=cause):
        SignalPath(*given)
