"""P54 and DO-181D 2.4.2.3.2: reply delay over the whole range of levels."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from modespec.bench.generator import MODE_AC_RATE_HZ, Probe
from modespec.bench.procedure import ANY_TRANSPONDER, FULL_CODE, LAB, MOPS, Parameter, procedure
from modespec.bench.procedures.receiver.mtl import mtl_dbm
from modespec.bench.procedures.receiver.stimuli import MODE_AC_RANGE_DB, STRONGEST_DBM
from modespec.bench.procedures.transmitter.delays import (
    MODE_AC,
    delays_of,
    draw_delays,
    judge_delay,
    judge_jitter,
    judge_modes_agree,
    timing_of,
)
from modespec.bench.procedures.transmitter.drawing import mode_a, mode_c
from modespec.bench.procedures.transmitter.places import Figure
from modespec.bench.procedures.transmitter.reply_delay import TIMED
from modespec.bench.procedures.transmitter.schedules import Slot, carried_out
from modespec.bench.station import SECOND_NS, Station
from modespec.bench.sweeps import steps

STEP = Parameter("Step between levels", 5.0, 0.5, 60, "dB", reduced=60.0)
MARGIN_DB = 3

ProbeAt = Callable[[float], Probe]


def mtl_of(bench: Station, probe: Probe, antenna: str = "bottom") -> float:
    assert probe.asked
    return mtl_dbm(bench, probe.asked, probe.expected, antenna)


def judge_over_levels(bench: Station, probe_at: ProbeAt, *, from_mtl: bool) -> list[float]:
    """Gives the levels from MTL + 3 dB, where the jitter is judged."""
    strongest = probe_at(STRONGEST_DBM)
    label, timing, mtl = str(strongest.asked), timing_of(strongest), mtl_of(bench, strongest)
    is_capped = timing is MODE_AC and bench.applies("TX-021")
    top_dbm = min(mtl + MODE_AC_RANGE_DB, STRONGEST_DBM) if is_capped else STRONGEST_DBM
    sure = sorted({*steps(mtl + MARGIN_DB, top_dbm, bench["step_db"]), round(top_dbm, 6)})
    by_level: dict[float, Figure] = {}
    heard = bench.check(f"Replies at every level: {label}", timing.requirements, "levels")
    for level_dbm in [mtl] * from_mtl + sure:
        trials = bench.generator.answered(probe_at(level_dbm), bench["replies"])
        least = 1 if level_dbm == mtl else bench["replies"] / 2  # a few replies show no jitter
        if heard.that(len(trials) >= least, f"{len(trials)} right replies at {level_dbm:g} dBm"):
            (by_level[level_dbm],) = delays_of(trials, f"{level_dbm:g} dBm")
    judge_delay(bench, [*by_level.values()], timing, label)
    judge_jitter(bench, _at(by_level, sure), timing, label)
    draw_delays(bench, by_level, timing, label)
    return sure


@procedure(
    "P54",
    "Mode A reply delay against level",
    sets=(LAB,),
    sources=("eec-note P54",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings={"squawk": FULL_CODE},
    parameters={"replies": TIMED, "step_db": replace(STEP, default=2.0)},
    cost=0.6,
)
def p54(bench: Station) -> None:
    """Times Mode A replies at levels across the dynamic range. The shape of the
    curve is a signature of the unit."""
    bench.record.note("It asks 450 times a second, not 500, at which a reply limiter may act.")
    with bench.step("Delay at each level"):
        _judge_mode_a(bench)


@procedure(
    "MOPS-2.4.2.3.2",
    "Mode A/C reply delay and jitter",
    sets=(MOPS,),
    sources=("do181d 2.4.2.3.2",),
    needs_samples=True,
    settings={"squawk": FULL_CODE},
    parameters={"replies": TIMED, "step_db": STEP},
    cost=0.6,
)
def mode_ac_delay(bench: Station) -> None:
    """Times Mode A replies from MTL to the top of the dynamic range. Then it alternates Modes A and
    C at each level, and compares their delays."""
    levels_dbm: list[float] = []
    with bench.step("Steps 1 and 2: delay and jitter"):
        levels_dbm = _judge_mode_a(bench)
    with bench.step("Step 3: the two modes in turn"):
        in_a: list[Figure] = []
        in_c: list[Figure] = []
        heard = bench.check("Replies at every level: the modes in turn", "TX-020 TX-021", "trains")
        for level_dbm in levels_dbm:
            probes = (mode_a(bench, bench.full_code, level_dbm), mode_c(bench, level_dbm))
            period_ns = SECOND_NS // MODE_AC_RATE_HZ
            slots = [Slot(n * period_ns, probes[n % 2]) for n in range(2 * bench["replies"])]
            trials = [each.trial for each in carried_out(bench, slots)]
            for first, delays in enumerate((in_a, in_c)):
                answered = [each for each in trials[first::2] if each.replies]
                said = f"{probes[first].asked} drew {len(answered)} replies at {level_dbm:g} dBm"
                if heard.that(2 * len(answered) >= bench["replies"], said):
                    delays += delays_of(answered, f"{level_dbm:g} dBm")
            bench.wait(period_ns / SECOND_NS)
        if levels_dbm:
            judge_delay(bench, in_c, MODE_AC, "Mode C")
            judge_jitter(bench, in_c, MODE_AC, "Mode C")
            judge_modes_agree(bench, in_a, in_c)


def _judge_mode_a(bench: Station) -> list[float]:
    """Annex 10 sets no delay under MTL + 3 dB."""
    probe_at = partial(mode_a, bench, bench.full_code)
    return judge_over_levels(bench, probe_at, from_mtl=bench.applies("TX-020"))


def _at(by_level: Mapping[float, Figure], levels_dbm: list[float]) -> list[Figure]:
    return [by_level[each] for each in levels_dbm if each in by_level]
