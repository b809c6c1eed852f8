"""Procedure 24 and P24: the Comm-C protocol."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from modespec.bench.procedure import LAB, MOPS, Parameter, procedure
from modespec.bench.procedures.elm.commands import UPLINK, Command
from modespec.bench.procedures.elm.link import CODES, run_parts
from modespec.bench.procedures.elm.timer import MIDWAY_S, PROBES_S
from modespec.bench.procedures.elm.uplink_combinations import SAMPLED_PATTERNS, combinations
from modespec.bench.procedures.elm.uplink_link import SET_UP, UplinkLink
from modespec.bench.procedures.elm.uplink_rules import FINAL, INITIAL, INTERMEDIATE
from modespec.bench.station import Station

_PATTERNS = Parameter("Patterns for each state at Level 5", 763, 1, 763, reduced=6)

_Event = Callable[[UplinkLink, int], None]


def _segment(rc: int, nc: int) -> _Event:
    return lambda link, code: link.segment(SET_UP, rc, nc, link.text(code, nc))


def _from_another_site(mes: int) -> _Event:
    return lambda link, code: link.command(SET_UP, Command(code ^ 5, mes, UPLINK.rss))


# What happens midway, by the check that it is for.
_MIDWAY: dict[tuple[str, str], list[_Event]] = {
    ("Automatic closeout after 17 to 19 s", "ULM-026 ENU-006"): [lambda link, code: None],
    ("The holder's request restarts the timer", "ULM-019"): [UplinkLink.reserve],
    ("A kept segment restarts it, but for code 0", "ULM-021 ENU-006"): [
        _segment(INITIAL, 4),
        _segment(INTERMEDIATE, 0),
        _segment(FINAL, 1),
    ],
    ("A dropped segment does not", "ULM-021"): [_segment(INTERMEDIATE, 9)],
    ("Nor do the commands of another site", "ULM-020 ULM-025 ENU-006"): [
        _from_another_site(UPLINK.reservations[0]),
        _from_another_site(UPLINK.closeouts[0]),
    ],
}
_UNRESERVED = "The time limit of a message with no reservation"


def _timers(link: UplinkLink) -> None:
    for code in (0, 6) if link.is_thinned else CODES:
        for (name, requirements), events in _MIDWAY.items():
            if not code:
                link.declare(name, requirements)
            for event in events:
                link.trial(f"II={code}", partial(_time, link, name, code, event))
        if not code:
            link.declare(_UNRESERVED, "ULM-022 ENU-006 ENU-007")
        link.trial(f"II={code}", partial(_time, link, _UNRESERVED, code, None))
    link.finish()


def _time(link: UplinkLink, check: str, code: int, midway: _Event | None) -> None:
    bench = link.bench
    link.close_out(code if link.is_enhanced else link.store(code).holder or 0)
    link.segment(SET_UP, INITIAL, 5, link.text(code, 5))
    if midway:
        link.reserve(code)
    start_ns = bench.sent_ns
    bench.wait_until(link.after(MIDWAY_S, start_ns))
    if midway:
        midway(link, code)
    for seconds in PROBES_S:
        bench.wait_until(link.after(seconds, start_ns))
        link.probe(check, check, code)


def _sixteen_at_once(link: UplinkLink) -> None:
    name = "Interleaved messages of 16 segments from all codes"
    link.declare(name, "ENU-001 ENU-002 ENU-003")

    def interleave() -> None:
        for nc in (15, *range(15)):
            rc = {15: INITIAL, 14: FINAL}.get(nc, INTERMEDIATE)
            for code in CODES:
                link.segment(name, rc, nc, link.text(code, nc))

    link.trial("", interleave)
    link.finish()


def _run(bench: Station, *, both_protocols: bool) -> None:
    bench.record.note(
        "The definitions give 306 states, and so 26,928 combinations where 31,152 are printed.",
        "INT-PROC-005",
    )
    bench.record.note("Code 0 is granted a reservation like any other.", "INT-ULM-004")
    parts = {"states and patterns": combinations, "timers": _timers}
    enhanced = {"all codes at once": _sixteen_at_once}
    if bench.conditions.share[0]:  # the first share has all else
        parts, enhanced = {"states and patterns": combinations}, {}
    run_parts(bench, UplinkLink, parts, enhanced_parts=enhanced, both_protocols=both_protocols)


@procedure(
    "MOPS-24",
    "Uplink ELM protocol",
    sets=(MOPS,),
    sources=("do181d 2.5.4.24",),
    applies="level >= 3",
    unit={"level": 4, "diversity": True},
    parameters={"enhanced_patterns": _PATTERNS},
    shared_if="level == 5",
    connections="the ELM interface",
    cost=60,
)
def uplink_protocol(bench: Station) -> None:
    """In every state of reservation and message, every pattern of command and segment is sent,
    and then TAS and the reservation are read back. The timer is tried for each II code. Level 5
    has up to 16 codes at work at once."""
    _run(bench, both_protocols=True)


def _at_its_own_level(bench: Station) -> None:
    bench.record.note("Where the note says Comm-D, it means Comm-C.", "INT-PROC-033")
    _run(bench, both_protocols=False)


P24 = replace(
    uplink_protocol.also("P24", "eec-note P24", sets=(LAB,), unit={"level": 3}, cost=35),
    run=_at_its_own_level,
    parameters={"enhanced_patterns": replace(_PATTERNS, default=SAMPLED_PATTERNS)},
)
