"""Interrogations of several kinds at any times, and the replies that each one draws."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from modespec.bench.generator import REPLY_WINDOW_NS, Probe, Trial
from modespec.bench.station import CLEAR_OF_SQUITTER_NS, Station

_LEAD_NS = 30_000  # more than any interrogation has before its zero
_EARLY_NS, _LATE_NS = 2_000, 150_000  # of a reply, from the zero
_REST_NS = 32_000  # more than any interrogation has after its zero


@dataclass(frozen=True)
class Slot:
    at_ns: int  # its zero, from the start of the schedule
    probe: Probe


@dataclass(frozen=True)
class Outcome:
    slot: Slot
    trial: Trial  # with the right replies alone
    is_void: bool  # it drew nothing, and a squitter may be why


def carried_out(
    bench: Station, slots: Sequence[Slot], measure: Sequence[str] = (), first_ns: int | None = None
) -> list[Outcome]:
    """The slots are in order of time. The first zero is at `first_ns`, or as soon as can be."""
    origin_ns = max((first_ns or bench.free_ns) - bench.now_ns, _LEAD_NS) - slots[0].at_ns
    known = max(len(bench.squitters) - 1, 0)
    probes = {id(slot.probe): slot.probe for slot in slots}
    bursts = [
        signal.burst(at_ns=[origin_ns + slot.at_ns for slot in slots if slot.probe is probe])
        for probe in probes.values()
        for signal in probe.signals
    ]
    duration_ns, began_ns = origin_ns + slots[-1].at_ns + _REST_NS, bench.now_ns
    keys = {"measure": list(measure)} if measure else {}
    replies = sorted(bench.generator.send(duration_ns, bursts=bursts, **keys), key=lambda r: r.t)
    starts_ns, outcomes = [reply.t for reply in replies], []
    for slot in slots:
        zero_ns, probe = began_ns + origin_ns + slot.at_ns, slot.probe
        first, end = (bisect_left(starts_ns, zero_ns + each) for each in (-_EARLY_NS, _LATE_NS))
        right = [
            each
            for each in replies[first:end]
            if probe.expected.matches(each, probe.asked, bench.address)
        ]
        is_void = not right and any(
            each.t - REPLY_WINDOW_NS <= zero_ns <= each.end_ns + CLEAR_OF_SQUITTER_NS + _LEAD_NS
            for each in bench.squitters[known:]
        )
        outcomes.append(Outcome(slot, Trial(zero_ns, right), is_void))
    return outcomes
