"""P52, P72 and DO-181D 2.4.2.2.2: the power of replies, and the pulses that make them up."""

from collections.abc import Sequence
from dataclasses import replace

from modespec.bench.frames import Heard
from modespec.bench.generator import MODE_AC_RATE_HZ, Probe
from modespec.bench.procedure import (
    ANY_TRANSPONDER,
    FULL_CODE,
    LAB,
    LEVEL,
    MOPS,
    RAMP,
    procedure,
)
from modespec.bench.procedures.transmitter import mode_ac_pulses, mode_s_pulses
from modespec.bench.procedures.transmitter.carrier import (
    MOST_POWER_DBM,
    judge_evenness,
    judge_frequency,
    judge_power,
    least_power_dbm,
)
from modespec.bench.procedures.transmitter.drawing import (
    CONTINUOUS_HZ,
    REPLIES,
    SOME_REPLIES,
    VARIED_CODE,
    all_call,
    longest_reply,
    measured,
    mode_a,
    peak_hz,
    reply_name,
)
from modespec.bench.procedures.transmitter.places import draw_amplitudes
from modespec.bench.results import Area, Diagram, Series
from modespec.bench.station import Station

_LONE_PULSE_CODES = ("4000", "0400")


def judge_mode_a_train(bench: Station, replies: Sequence[Heard], digits: str, label: str) -> None:
    pulses = mode_ac_pulses.by_place(replies)
    mode_ac_pulses.judge_pattern(bench, replies, digits, label)
    mode_ac_pulses.judge_places(bench, pulses, label)
    mode_ac_pulses.judge_spacings(bench, pulses, label)
    mode_ac_pulses.judge_widths(bench, pulses, label)
    judge_evenness(bench, replies, label, "TX-011", mode_ac_pulses.EVEN_WITHIN_DB)
    mode_ac_pulses.list_pulses(bench, pulses, label)
    if digits == bench.full_code:
        draw_amplitudes(bench, pulses, label, mode_ac_pulses.EVEN_WITHIN_DB)


def judge_mode_s_train(bench: Station, replies: Sequence[Heard], label: str) -> None:
    pulses = mode_s_pulses.by_place(replies)
    mode_s_pulses.judge_pattern(bench, replies, label)
    mode_s_pulses.judge_places(bench, pulses, label)
    mode_s_pulses.judge_widths(bench, pulses, label)
    judge_evenness(bench, replies, label, "TX-018", mode_s_pulses.EVEN_WITHIN_DB)
    draw_amplitudes(bench, pulses, label, mode_s_pulses.EVEN_WITHIN_DB)


@procedure(
    "P52",
    "Power and pulses in Mode A",
    sets=(RAMP, LAB),
    sources=("eec-note P52",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings={"squawk": FULL_CODE},
    parameters={"replies": REPLIES, "level_dbm": LEVEL},
    cost=2,
)
def p52(bench: Station) -> None:
    """Measures the power, place and width of every pulse, for the fullest code and for two codes
    of one pulse. The laboratory set does so at rates up to the unit's peak."""
    selected = bench.full_code
    for digits, rate_hz in _codes_and_rates(bench):
        label = f"code {digits}" + (f" at {rate_hz} Hz" if bench.set_name == LAB else "")
        with bench.step(f"Pulses of {label}"):
            if digits != selected:
                bench.set(squawk=(selected := digits))
            probe = replace(mode_a(bench, digits, bench["level_dbm"]), rate_hz=rate_hz)
            replies = measured(bench, probe, bench["replies"], label)
            judge_power(bench, replies, label)
            judge_mode_a_train(bench, replies, digits, label)


@procedure(
    "P72",
    "Power and pulses in Mode S",
    sets=(RAMP, LAB),
    sources=("eec-note P72",),
    needs_samples=True,
    settings={"squawk": VARIED_CODE},
    parameters={"replies": REPLIES, "level_dbm": LEVEL},
    cost=2,
)
def p72(bench: Station) -> None:
    """Measures the frequency, and the power, place and width of every pulse, in the longest reply
    that the unit has. The diagram shows any droop along the reply."""
    probe = longest_reply(bench, bench["level_dbm"])
    label = reply_name(probe)
    if bench.config["level"] > 1:
        bench.record.note("Long replies are asked for 16 times a second, not 50.", "INT-BTX-001")
    with bench.step(f"Pulses of {label}"):
        replies = measured(bench, probe, bench["replies"], label)
        judge_frequency(bench, replies, label)
        judge_power(bench, replies, label)
        judge_mode_s_train(bench, replies, label)


@procedure(
    "MOPS-2.4.2.2.2",
    "Peak power",
    sets=(MOPS,),
    sources=("do181d 2.4.2.2.2",),
    unit={"certified": 2019},
    needs_samples=True,
    settings={"squawk": FULL_CODE},
    parameters={"replies": SOME_REPLIES, "level_dbm": LEVEL},
)
def peak_power(bench: Station) -> None:
    """Measures the weakest pulse of the fullest Mode A reply, from 100 replies a second to the
    unit's peak rate, and that of the reply to a Mode A/S all-call."""
    weakest = Series("Mode A", [], [])
    with bench.step("Step 1: Mode A"):
        for rate_hz in sorted({100, 300, CONTINUOUS_HZ, 1_000, peak_hz(bench)}):
            probe = replace(mode_a(bench, bench.full_code, bench["level_dbm"]), rate_hz=rate_hz)
            if (level_dbm := _power_of(bench, probe, f"Mode A at {rate_hz} Hz")) is not None:
                weakest.x.append(rate_hz)
                weakest.y.append(level_dbm)
        allowed = Area(y_low=least_power_dbm(bench), y_high=MOST_POWER_DBM)
        axes = ("Interrogations a second", "Power (dBm)")
        bench.record.diagrams.append(
            Diagram("curves", "Weakest pulse against rate", *axes, [weakest], [allowed])
        )
    with bench.step("Step 2: all-call"):
        _power_of(bench, all_call(bench, bench["level_dbm"]), "DF11")


def _power_of(bench: Station, probe: Probe, label: str) -> float | None:
    """Gives that of the weakest pulse."""
    replies = measured(bench, probe, bench["replies"], label)
    judge_power(bench, replies, label)
    levels_dbm = (pulse["level_dbm"] for each in replies for pulse in each.item.get("pulses", ()))
    return min(levels_dbm, default=None)


def _codes_and_rates(bench: Station) -> list[tuple[str, int]]:
    if bench.set_name == RAMP:
        return [(digits, MODE_AC_RATE_HZ) for digits in (bench.full_code, *_LONE_PULSE_CODES)]
    if peak_hz(bench) < 1_200:
        bench.record.note("This unit need not reach 1,200 replies a second.", "INT-RATE-002")
    full = [(bench.full_code, rate_hz) for rate_hz in sorted({200, 1_000, peak_hz(bench)})]
    return full + [(digits, CONTINUOUS_HZ) for digits in _LONE_PULSE_CODES]
