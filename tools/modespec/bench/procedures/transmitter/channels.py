"""Each channel of a unit with diversity, taken alone."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from statistics import fmean

from modespec.bench.frames import SILENCE, Expected, Heard, Interrogation, code, df, mode
from modespec.bench.generator import Probe
from modespec.bench.procedures.receiver.mtl import mtl_dbm
from modespec.bench.procedures.receiver.stimuli import STRONGEST_DBM
from modespec.bench.procedures.transmitter.carrier import judge_power
from modespec.bench.procedures.transmitter.delay_levels import MARGIN_DB
from modespec.bench.procedures.transmitter.delays import (
    Timing,
    delays_of,
    judge_difference,
    judge_jitter,
    timing_of,
)
from modespec.bench.procedures.transmitter.drawing import answers_intermode
from modespec.bench.procedures.transmitter.places import Figure
from modespec.bench.results import Table
from modespec.bench.station import Station, Tally

ANTENNAS = ("bottom", "top")
MIDDLE_DBM = -50.0

_ISOLATION_DB, _ANSWERED_PERCENT = 20, 90
_COLUMNS = ["Antenna", "Interrogation", "Replies (%)", "Delay (µs)", "Power (dBm)", "Other (dBm)"]


@dataclass(frozen=True)
class Kind:
    asked: Interrogation
    expected: Expected
    mtl_dbm: float  # of the less sensitive channel


@dataclass
class _Findings:
    tallies: dict[str, Tally] = field(default_factory=dict)
    delays: dict[Timing, list[Figure]] = field(default_factory=dict)
    measured: list[Heard] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)


def kind_of(bench: Station, asked: Interrogation, expected: Expected) -> Kind:
    return Kind(asked, expected, max(mtl_dbm(bench, asked, expected, each) for each in ANTENNAS))


def main_kinds(bench: Station) -> list[Kind]:
    return [kind_of(bench, mode("C"), code()), kind_of(bench, bench.uf(4), df(4))]


def judge_channels(bench: Station, main: Sequence[Kind], *, with_uf11: bool) -> None:
    kinds = [*main, *([] if bench.reduced else _other_kinds(bench, with_uf11=with_uf11))]
    cases = [(each, each.mtl_dbm + MARGIN_DB, "MTL + 3 dB") for each in kinds]
    levels_dbm = (STRONGEST_DBM,) if bench.reduced else (MIDDLE_DBM, STRONGEST_DBM)
    cases += [(each, dbm, f"{dbm:g} dBm") for each in main for dbm in levels_dbm]
    found = {antenna: _Findings() for antenna in ANTENNAS}
    for antenna, findings in found.items():
        for kind, level_dbm, level in cases:
            probe = bench.generator.probe(kind.asked, kind.expected, level_dbm, antenna)
            _observe(bench, probe, f"{kind.asked} at {level}", findings)
        _judge_channel(bench, antenna, findings)
        _judge_silence(bench, antenna, main[0].mtl_dbm + MARGIN_DB)
    top, bottom = ([f for each in found[a].delays.values() for f in each] for a in ANTENNAS[::-1])
    judge_balance(bench, top, bottom)
    rows = [row for findings in found.values() for row in findings.rows]
    bench.record.tables.append(Table("Each channel alone", _COLUMNS, rows))


def judge_balance(bench: Station, top: Sequence[Figure], bottom: Sequence[Figure]) -> None:
    judge = partial(judge_difference, bench, "Delay difference: top less bottom")
    if bench.applies("DIV-007"):
        judge("DIV-007", top, bottom, 80)
        return
    bench.record.note(
        "Annex 10 limits only the whole installation, to 0.13 µs. The aircraft's cables and the "
        "distance between its antennas must fit into what is left.",
        "INT-DIV-001",
    )
    judge("INS-010", top, bottom, 130)


def _other_kinds(bench: Station, *, with_uf11: bool) -> list[Kind]:
    pairs = [(mode("A"), code(bench.config["squawk"]))]
    pairs += [(mode("A/S"), df(11))] if answers_intermode(bench) else []
    pairs += [(bench.uf(11), df(11))] if with_uf11 else []
    pairs += [(bench.uf(21), df(5))] if bench.config["level"] > 1 else []
    return [kind_of(bench, *pair) for pair in pairs]


def _observe(bench: Station, probe: Probe, about: str, findings: _Findings) -> None:
    antenna, count = probe.signals[0].antenna, bench["count"]
    trials = [t for t in bench.generator.answered(probe, count) if t.replies[0].antenna == antenna]
    findings.tallies[about] = tally = Tally(len(trials), count)
    delays = delays_of(trials, about)
    findings.delays.setdefault(timing_of(probe), []).extend(delays)
    replies = [t.replies[0] for t in bench.generator.answered(probe, bench["replies"], ["pulses"])]
    replies = [each for each in replies if each.item.get("pulses")]
    findings.measured += replies
    powers_dbm = [_peak_dbm(each) for each in replies]
    others_dbm = [each.item["other_antenna_dbm"] for each in _on_both_antennas(replies)]
    findings.rows.append(
        [
            antenna,
            about,
            f"{tally.percent:.0f}",
            "".join(f"{each.mean / 1e3:.3f}" for each in delays),
            *(f"{fmean(each):.1f}" if each else "" for each in (powers_dbm, others_dbm)),
        ]
    )


def _judge_channel(bench: Station, antenna: str, findings: _Findings) -> None:
    about, tally = min(findings.tallies.items(), key=lambda pair: pair[1].percent)
    bench.record.ratio(
        f"Replies on the same antenna: {antenna}",
        "DIV-001 RPL-011",
        tally.hits,
        tally.trials,
        low=_ANSWERED_PERCENT,
        detail=f"For {about}, the worst of {len(findings.tallies)}.",
    )
    judge_power(bench, findings.measured, antenna)
    on_both = _on_both_antennas(findings.measured)
    isolations_db = [_peak_dbm(each) - each.item["other_antenna_dbm"] for each in on_both]
    is_unwatched = bool(findings.measured) and not on_both
    bench.record.measure(
        f"Isolation: {antenna}",
        "DIV-006",
        min(isolations_db, default=None),
        "dB",
        low=_ISOLATION_DB,
        uncertainty=None if is_unwatched else bench.instrument.level_difference_db,
        samples=len(isolations_db),
        of="replies",
        detail="How far the other antenna stays under this one.",
    )
    for timing, delays in findings.delays.items():
        judge_jitter(bench, delays, timing, f"{timing.name}, {antenna}", "DIV-008")


def _judge_silence(bench: Station, antenna: str, level_dbm: float) -> None:
    """So near MTL a P4 may go unheard now and then."""
    probe = bench.generator.probe(mode("C-only"), SILENCE, level_dbm, antenna)
    tally = bench.generator.tally(probe, bench["count"])
    name = f"Replies to Mode C-only: {antenna}"
    bench.record.ratio(name, "ALL-008", tally.trials - tally.hits, tally.trials, high=10)


def _on_both_antennas(replies: Sequence[Heard]) -> list[Heard]:
    """Not every test set can watch the other antenna meanwhile."""
    return [each for each in replies if each.item.get("other_antenna_dbm") is not None]


def _peak_dbm(reply: Heard) -> float:
    return float(max(pulse["level_dbm"] for pulse in reply.item["pulses"]))
