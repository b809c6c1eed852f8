"""DO-181D 3.3.3, 3.3.4 and 3.3.8 to 3.3.10: the signal of an installed unit."""

from modespec.bench.frames import code, df, mode
from modespec.bench.procedure import LEVEL, MOPS, RAMP_CODE, procedure
from modespec.bench.procedures.receiver.mtl import measure_mtl
from modespec.bench.procedures.transmitter import mode_ac_pulses
from modespec.bench.procedures.transmitter.carrier import judge_power
from modespec.bench.procedures.transmitter.drawing import (
    SOME_REPLIES,
    measured,
    mode_a,
    mode_c,
    reply_name,
    short_reply,
)
from modespec.bench.procedures.transmitter.frequency import measure_frequency
from modespec.bench.station import Station

_PARAMETERS = {"replies": SOME_REPLIES, "level_dbm": LEVEL}


@procedure(
    "MOPS-3.3.3",
    "Installed reply frequency",
    sets=(MOPS,),
    sources=("do181d 3.3.3",),
    needs_samples=True,
    parameters=_PARAMETERS,
    cost=0.3,
)
def frequency(bench: Station) -> None:
    """Measures the carrier of Mode A replies and of Mode S replies."""
    if not bench.config["high_altitude"]:
        bench.record.note("The limit is 1 MHz below 15,000 ft too, not 3 MHz.", "INT-TX-004")
    measure_frequency(bench, mode_a(bench, RAMP_CODE, bench["level_dbm"]))
    measure_frequency(bench, short_reply(bench, bench["level_dbm"]))


@procedure(
    "MOPS-3.3.4",
    "Installed framing pulse spacing",
    sets=(MOPS,),
    sources=("do181d 3.3.4",),
    needs_samples=True,
    parameters=_PARAMETERS,
    cost=0.2,
)
def framing(bench: Station) -> None:
    """Measures the time from the front of F1 to that of F2, in Mode A and in Mode C."""
    for probe in (mode_a(bench, RAMP_CODE, bench["level_dbm"]), mode_c(bench, bench["level_dbm"])):
        with bench.step(label := reply_name(probe)):
            replies = measured(bench, probe, bench["replies"], label)
            mode_ac_pulses.judge_framing(bench, mode_ac_pulses.by_place(replies), label)


@procedure(
    "MOPS-3.3.8",
    "Installed pulse width",
    sets=(MOPS,),
    sources=("do181d 3.3.8",),
    needs_samples=True,
    settings={"squawk": "0001"},
    parameters=_PARAMETERS,
    cost=0.2,
)
def width(bench: Station) -> None:
    """Measures the widths of F1 and F2 at half voltage, with the codes 0001 and 7477."""
    for digits in ("0001", "7477"):
        with bench.step(f"F1 and F2 of {(label := f'code {digits}')}"):
            bench.set(squawk=digits)
            probe = mode_a(bench, digits, bench["level_dbm"])
            pulses = mode_ac_pulses.by_place(measured(bench, probe, bench["replies"], label))
            mode_ac_pulses.judge_widths(bench, mode_ac_pulses.only(pulses, "F1", "F2"), label)


@procedure(
    "MOPS-3.3.9",
    "Installed sensitivity",
    sets=(MOPS,),
    sources=("do181d 3.3.9",),
    needs_samples=True,
    cost=0.3,
)
def sensitivity(bench: Station) -> None:
    """Finds the weakest level that draws 90% replies: -77 to -69 dBm in Modes A and C, and -77 to
    -71 dBm in Mode S."""
    for asked, expected in (
        (mode("A"), code(RAMP_CODE)),
        (mode("C"), code()),
        (bench.uf(4), df(4)),
    ):
        with bench.step(f"MTL for {asked}"):
            measure_mtl(bench, asked, expected, judged=True)


@procedure(
    "MOPS-3.3.10",
    "Installed power",
    sets=(MOPS,),
    sources=("do181d 3.3.10",),
    needs_samples=True,
    parameters=_PARAMETERS,
    cost=0.3,
)
def power(bench: Station) -> None:
    """Measures the peak power of Mode A replies and of Mode S replies, at the antenna end of the
    cable."""
    level_dbm = bench["level_dbm"]
    for probe in (mode_a(bench, RAMP_CODE, level_dbm), short_reply(bench, level_dbm)):
        with bench.step(label := reply_name(probe)):
            judge_power(bench, measured(bench, probe, bench["replies"], label), label)
