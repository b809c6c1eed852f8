"""P56 and P74: how fast pulses rise and fall."""

from dataclasses import replace

from modespec.bench.generator import Probe
from modespec.bench.procedure import ANY_TRANSPONDER, FULL_CODE, LAB, LEVEL, procedure
from modespec.bench.procedures.transmitter import mode_ac_pulses, mode_s_pulses
from modespec.bench.procedures.transmitter.drawing import (
    CONTINUOUS_HZ,
    SOME_REPLIES,
    VARIED_CODE,
    all_call,
    measured,
    mode_a,
    reply_name,
    short_reply,
)
from modespec.bench.procedures.transmitter.places import Gathered, figures
from modespec.bench.procedures.transmitter.spectrum import judge_spectrum
from modespec.bench.station import Station

_SLOWEST_NS = {"rise": 100, "fall": 200}
_FASTEST_NS = 50
_SPARSE_CODES = ("0400", "1010", "0010")


def judge_mode_ac_edges(bench: Station, pulses: Gathered, probe: Probe, label: str) -> None:
    """Edges under 50 ns are lawful with a clean spectrum, so then that is judged instead."""
    fastest_ns = _judge_edges(bench, pulses, "TX-010", label, None)
    uncertainty_ns = bench.instrument.edge_ns
    if fastest_ns and uncertainty_ns is not None and fastest_ns < _FASTEST_NS + uncertainty_ns:
        bench.record.note("Edges under 50 ns are judged by the spectrum mask of Mode S replies.")
        replies = measured(bench, probe, 2, f"spectrum of {label}", ["spectrum"])
        judge_spectrum(bench, replies, "TX-010", label)


def judge_mode_s_edges(bench: Station, pulses: Gathered, label: str) -> None:
    bench.record.note("Only Annex 10 sets a shortest edge for Mode S pulses.", "INT-TX-003")
    least_ns = _FASTEST_NS if bench.applies("TX-017") else None
    _judge_edges(bench, pulses, "TX-016 TX-017", label, least_ns)


@procedure(
    "P56",
    "Pulse edges in Mode A",
    sets=(LAB,),
    sources=("eec-note P56",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings={"squawk": FULL_CODE},
    parameters={"replies": SOME_REPLIES, "level_dbm": LEVEL},
    cost=0.4,
)
def p56(bench: Station) -> None:
    """Measures each pulse's rise and fall between 10% and 90%, for the fullest code and three
    sparse ones. The fastest and the slowest show any variation."""
    for digits in (bench.full_code, *_SPARSE_CODES):
        with bench.step(f"Edges of {(label := f'code {digits}')}"):
            bench.set(squawk=digits)
            probe = replace(mode_a(bench, digits, bench["level_dbm"]), rate_hz=CONTINUOUS_HZ)
            replies = measured(bench, probe, bench["replies"], label)
            judge_mode_ac_edges(bench, mode_ac_pulses.by_place(replies), probe, label)


@procedure(
    "P74",
    "Pulse edges in Mode S",
    sets=(LAB,),
    sources=("eec-note P74",),
    unit={"certified": 2019},
    needs_samples=True,
    settings={"squawk": VARIED_CODE},
    parameters={"replies": SOME_REPLIES, "level_dbm": LEVEL},
    cost=0.5,
)
def p74(bench: Station) -> None:
    """Measures each pulse's rise and fall between 10% and 90%, in DF5 and in the reply to an
    all-call. The fastest and the slowest show any variation."""
    for probe in (short_reply(bench, bench["level_dbm"]), all_call(bench, bench["level_dbm"])):
        with bench.step(f"Edges of {(label := reply_name(probe))}"):
            replies = measured(bench, probe, bench["replies"], label)
            judge_mode_s_edges(bench, mode_s_pulses.by_place(replies), label)


def _judge_edges(
    bench: Station, pulses: Gathered, requirements: str, label: str, least_ns: int | None
) -> float | None:
    """Gives the fastest edge of either kind."""
    fastest = []
    for edge, most_ns in _SLOWEST_NS.items():
        found = sorted(figures(pulses, f"{edge}_ns"), key=lambda each: each.mean)
        fastest += [each.mean for each in found[:1]]
        for which, these in (("Mean", found), ("Fastest", found[:1]), ("Slowest", found[-1:])):
            bench.record.mean(
                f"{which} {edge} time: {label}",
                requirements,
                [value for each in these for value in each.values],
                "ns",
                low=least_ns,
                high=most_ns,
                instrument=bench.instrument.edge_ns,
                of="pulses",
                detail=f"The mean for {these[0].about}." if len(these) == 1 else "",
            )
    return min(fastest, default=None)
