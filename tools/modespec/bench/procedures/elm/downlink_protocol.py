"""Procedure 26 and P26: the Comm-D protocol."""

from collections.abc import Callable
from functools import partial

from modespec.bench.procedure import LAB, MOPS, Parameter, procedure
from modespec.bench.procedures.elm import downlink_announcements as announcements
from modespec.bench.procedures.elm.commands import DOWNLINK, Command
from modespec.bench.procedures.elm.downlink_combinations import (
    NO_MESSAGE,
    READ,
    UNREAD,
    combinations,
    every_set_of_codes,
    sixteen_at_once,
)
from modespec.bench.procedures.elm.downlink_link import SET_UP, DownlinkLink, first
from modespec.bench.procedures.elm.link import CODES, run_parts
from modespec.bench.procedures.elm.timer import MIDWAY_S, PROBES_S
from modespec.bench.station import Station

_Event = Callable[[DownlinkLink, int], None]


def _from_another_site(mes: int) -> _Event:
    return lambda link, code: link.command(SET_UP, Command(code ^ 5, mes, DOWNLINK.rss))


# What happens midway, by the check that it is for.
_MIDWAY: dict[tuple[str, str], list[_Event]] = {
    ("The reservation ends after 17 to 19 s", "DLM-022 END-007"): [lambda link, code: None],
    ("The holder's request restarts the timer", "DLM-016"): [DownlinkLink.reserve],
    ("A segment request restarts it, but for code 0", "DLM-018"): [
        lambda link, code: link.request(SET_UP, code, first(1))
    ],
    ("The commands of another site do not", "DLM-017 DLM-021"): [
        _from_another_site(DOWNLINK.reservations[0]),
        _from_another_site(DOWNLINK.closeouts[0]),
    ],
}
_LEFT = "Another site can then reserve, read and close out"


def _timers(link: DownlinkLink) -> None:
    link.declare(_LEFT, "DLM-023 END-007 END-009")
    for (name, requirements), events in _MIDWAY.items():
        link.declare(name, requirements)
        for code in (0, 6) if link.is_thinned else CODES:
            for event in events:
                link.trial(f"II={code}", partial(_time, link, name, code, event))


def _time(link: DownlinkLink, check: str, code: int, midway: _Event) -> None:
    bench, other = link.bench, code ^ 5
    link.supply(link.text(2))
    link.reserve(code)
    link.request(SET_UP, code, first(2))
    link.reserve(code)
    start_ns = bench.sent_ns
    bench.wait_until(link.after(MIDWAY_S, start_ns))
    midway(link, code)
    for seconds in PROBES_S:
        bench.wait_until(link.after(seconds, start_ns))
        link.probe(check, code)
        link.probe(check, other)
    link.command(_LEFT, Command(other, DOWNLINK.reservations[0], DOWNLINK.rss))
    link.request(_LEFT, other, first(2))
    link.close_out(_LEFT, code)
    link.close_out(_LEFT, other)


@procedure(
    "MOPS-26",
    "Downlink ELM protocol",
    sets=(MOPS,),
    sources=("do181d 2.5.4.26",),
    applies="level >= 4",
    unit={"level": 4, "diversity": True},
    parameters={
        "codes_combined": Parameter(
            "II codes whose states are combined in every way at Level 5", 10, 2, 16, reduced=6
        )
    },
    connections="the ELM and Comm-B interfaces",
    cost=20,
)
def downlink_protocol(bench: Station) -> None:
    """In every state of the reservation, with the message read and unread, every pattern of
    command and request is sent, and then DR and UM are read back. DR, SRS and the timer have
    tests of their own. Level 5 is tested for each II code."""
    bench.record.note("The definitions give 34 states where 35 are printed.", "INT-PROC-006")
    bench.record.note("Code 0 is granted a reservation like any other.", "INT-ULM-004")
    bench.record.note("A message counts as read once a request has drawn a DF24.", "INT-DLM-001")
    parts: dict[str, Callable[[DownlinkLink], None]] = {
        **{
            f"states and patterns, {reading}": partial(combinations, reading=reading)
            for reading in (READ, UNREAD, NO_MESSAGE)
        },
        "lengths": announcements.lengths,
        "segment requests": announcements.segment_requests,
        "precedence of Comm-B": announcements.precedence,
        "timers": _timers,
    }
    enhanced = {"all codes at once": sixteen_at_once}
    if "codes_combined" in bench.conditions.parameters:
        enhanced["every set of codes"] = every_set_of_codes
    run_parts(bench, DownlinkLink, parts, enhanced_parts=enhanced)


# The note has 32 states at Level 5, and does not combine those of different codes.
P26 = downlink_protocol.also(
    "P26", "eec-note P26", sets=(LAB,), unit={"level": 4}, parameters={}, cost=15
)
