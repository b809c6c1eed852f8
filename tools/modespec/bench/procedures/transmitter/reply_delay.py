"""P53 and P73: the delay and jitter of replies at one level."""

from dataclasses import replace

from modespec.bench.generator import Probe, Trial
from modespec.bench.procedure import ANY_TRANSPONDER, LAB, LEVEL, RAMP, Parameter, procedure
from modespec.bench.procedures.codes import mode_c_altitude
from modespec.bench.procedures.transmitter.delays import (
    delays_of,
    judge_delay,
    judge_jitter,
    judge_modes_agree,
    timing_of,
)
from modespec.bench.procedures.transmitter.drawing import (
    VARIED_CODE,
    all_call,
    answers_intermode,
    drawn,
    mode_a,
    mode_c,
    short_reply,
)
from modespec.bench.results import Table
from modespec.bench.station import Station

TIMED = Parameter("Replies to time for each figure", 100, 10, 10_000, reduced=50)

_NO_ALTITUDE, _WITHHELD_FT = "0000", 2_300


@procedure(
    "P53",
    "Reply delay and jitter in Modes A and C",
    sets=(RAMP, LAB),
    sources=("eec-note P53",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings={"squawk": VARIED_CODE},
    parameters={"replies": replace(TIMED, reduced=None), "level_dbm": LEVEL},
    cost=0.1,
)
def p53(bench: Station) -> None:
    """Times replies from P3 to F1 in each mode, and compares the two. With altitude reporting
    off, the Mode C reply must be empty."""
    is_wired = bench.conditions.is_wired
    if is_wired:
        bench.set(altitude_ft=_WITHHELD_FT, altitude_reporting=False)
    bench.record.note("An empty Mode C reply means no altitude, not -1000 ft.", "INT-PROC-024")
    with bench.step("Mode A and Mode C"):
        in_a = _timed(bench, mode_a(bench, VARIED_CODE, bench["level_dbm"]))
        in_c = _timed(bench, mode_c(bench, bench["level_dbm"]))
        judge_modes_agree(bench, delays_of(in_a), delays_of(in_c))
        _judge_altitudes(bench, sorted({each.replies[0].item["code"] for each in in_c}))


@procedure(
    "P73",
    "Reply delay and jitter in Mode S",
    sets=(LAB,),
    sources=("eec-note P73",),
    unit={"certified": 2019},
    needs_samples=True,
    settings={"squawk": VARIED_CODE},
    parameters={"replies": replace(TIMED, reduced=None), "level_dbm": LEVEL},
    cost=0.1,
)
def p73(bench: Station) -> None:
    """Times Mode S replies from the sync phase reversal, and from P4 if the unit answers the Mode
    A/S all-call."""
    with bench.step("UF5"):
        _timed(bench, short_reply(bench, bench["level_dbm"]))
    if answers_intermode(bench):
        with bench.step("Mode A/S"):
            _timed(bench, all_call(bench, bench["level_dbm"]))


def _timed(bench: Station, probe: Probe) -> list[Trial]:
    label, timing = str(probe.asked), timing_of(probe)
    trials = drawn(bench, probe, bench["replies"], label)
    judge_delay(bench, delays_of(trials), timing, label)
    judge_jitter(bench, delays_of(trials), timing, label)
    for delays in delays_of(trials):
        bench.record.measure(
            f"Half range of delays: {label}",
            timing.jitter_requirements,
            (max(delays.values) - min(delays.values)) / 2,
            "ns",
            uncertainty=bench.instrument.time_ns,
            samples=len(trials),
            of="replies",
        )
    return trials


def _judge_altitudes(bench: Station, codes: list[str]) -> None:
    """An aircraft's altimeter cannot always be switched out, and then gives that of the ground."""
    is_wired, rows = bench.conditions.is_wired, []
    requirements = "CTL-003 MAC-003" if is_wired else "ALT-008 MAC-003"
    check = bench.check("Mode C code", requirements, "different codes")
    for digits in codes:
        altitude_ft = mode_c_altitude(digits)
        is_right = digits == _NO_ALTITUDE or (not is_wired and altitude_ft is not None)
        check.that(is_right, f"Mode C drew the code {digits}")
        rows.append([digits, "none" if altitude_ft is None else f"{altitude_ft:,} ft"])
    bench.record.tables.append(Table("Mode C replies", ["Code", "Altitude"], rows))
