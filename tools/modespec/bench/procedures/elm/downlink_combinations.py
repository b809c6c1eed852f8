"""Procedure 26's sequence: enter a state, send a pattern, and read the state that it leaves."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from modespec.bench.frames import SILENCE, df
from modespec.bench.procedures.elm.commands import DOWNLINK, SURVEILLANCE_PATTERNS, Patterns
from modespec.bench.procedures.elm.downlink_link import SET_UP, DownlinkLink, first
from modespec.bench.procedures.elm.link import CODES
from modespec.bench.procedures.elm.uplink_rules import FINAL

NOT_COMM_D, SEND = 13, 14
PATTERNS = tuple(
    (number, iis)
    for number in (*SURVEILLANCE_PATTERNS, NOT_COMM_D, SEND)
    for iis in (CODES if number in (5, 6, 11, 12) else (None,))
)
NO_MESSAGE, UNREAD, READ = "no message", "unread", "read"

_REPLY, _AFTER = "The reply to each pattern", "DR and the reservation afterwards"
_OTHER = "What another code is shown afterwards"
_ALL_STATES = "DR and UM with several codes reserved at once"
_OF_A_MESSAGE = "DLM-001 DLM-004 DLM-005 DLM-006 DLM-028 UM-001 UM-002 END-002 END-012"
_RESERVING = "DLM-014 DLM-017 END-003 END-004 END-017"
_CLOSING = "DLM-011 DLM-013 DLM-019 DLM-020 DLM-021 DLM-025 END-015 END-016"
_HIDING = "END-002 END-006 END-013"
# The requirements that _REPLY, _AFTER and _OTHER show.
_SHOWN = {
    READ: (f"{_OF_A_MESSAGE} END-005", f"{_RESERVING} {_CLOSING}", f"{_HIDING} END-015"),
    UNREAD: (_OF_A_MESSAGE, f"{_RESERVING} DLM-012", _HIDING),
    NO_MESSAGE: ("DLM-004 DLM-005 DLM-010 UM-002", "DLM-015 END-017", "DLM-015 END-017"),
}


class State(NamedTuple):
    holder: int | None
    sender: int | None  # of the patterns. None is any code but the stored one
    is_directed: bool = False

    def __str__(self) -> str:
        held = "directed to" if self.is_directed else "reserved by"
        return "no reservation" if self.holder is None else f"{held} II={self.holder}"


def standard_states() -> list[State]:
    held = [State(code, sender) for code in CODES for sender in (None, code)]
    return [State(None, None), State(None, 0), *held]


def enhanced_states() -> list[State]:
    """Each code's timer is stopped or runs. It also counts as running for a directed message."""
    states = [State(holder, code) for code in CODES for holder in (None, code)]
    return states + [State(code, code, is_directed=True) for code in CODES[1:]]


def combinations(link: DownlinkLink, reading: str) -> None:
    for name, requirements in zip((_REPLY, _AFTER, _OTHER), _SHOWN[reading], strict=True):
        link.declare(name, requirements, "combinations")
    variants = Patterns(link, DOWNLINK)
    for state in _states(link, reading):
        for pattern, iis in PATTERNS:
            run = partial(_combine, link, variants, state, reading, pattern, iis)
            link.trial(partial("{}, {}, pattern {}".format, state, reading, pattern), run)
        link.bench.passed_on.clear()


def _states(link: DownlinkLink, reading: str) -> Iterator[State]:
    for state in enhanced_states() if link.is_enhanced else standard_states():
        is_sampled = not link.is_thinned or {state.holder, state.sender} <= {None, 0, 11}
        if is_sampled and (reading != NO_MESSAGE or state.holder is None):
            yield state


def _enter(link: DownlinkLink, state: State, reading: str) -> None:
    link.renew()
    site = state.holder or 0 if state.is_directed else 0
    queue, random = link.rules.queue_for(site), link.bench.random
    for other in link.rules.queues:
        if other.messages and (other is not queue or reading == NO_MESSAGE):
            link.cancel(other)
    if reading == NO_MESSAGE:
        return
    if queue.holder not in (None, state.holder) or (queue.is_read and reading == UNREAD):
        link.cancel(queue)
    if not queue.messages:
        link.supply(link.text(random.randint(1, link.longest), site))
    if queue.holder != state.holder:
        link.reserve(state.holder or 0)
    if reading == READ and not queue.is_read:
        link.request(SET_UP, state.holder or 0, first(1))


def _combine(
    link: DownlinkLink,
    variants: Patterns,
    state: State,
    reading: str,
    pattern: int,
    iis: int | None,
) -> None:
    bench, stored = link.bench, state.holder or 0
    _enter(link, state, reading)
    if iis is None:
        iis = _other_than(link, stored) if state.sender is None else state.sender
    variants.intrude(stored)
    if pattern == SEND:
        link.request(_REPLY, iis, first(link.longest))
    elif pattern == NOT_COMM_D:
        rc = bench.random.randrange(FINAL + 1)
        asked = bench.uf(24, RC=rc, NC=15, MC=first(link.longest) << 64 | iis << 60)
        link.ask(_REPLY, asked, df(24, KE=1) if rc == FINAL else SILENCE)
    else:
        link.command(_REPLY, variants.command(pattern, iis, stored))
    link.probe(_AFTER, iis)
    if link.is_enhanced:
        link.probe(_OTHER, _other_than(link, iis) if iis == state.sender else state.sender or 0)


def _other_than(link: DownlinkLink, code: int) -> int:
    return code ^ link.bench.random.randrange(1, 16)


def sixteen_at_once(link: DownlinkLink) -> None:
    name = "Each code reads its own of 16 messages of 16 segments"
    announced = "Each code is shown its own"
    link.declare(name, "END-001 END-014", "messages")
    link.declare(announced, "END-002 END-012 END-017")

    def transfer() -> None:
        for code in CODES:
            link.supply(link.text(16, code))
        for code in CODES:
            link.probe(announced, code)
            link.request(name, code, first(16))

    link.trial("", transfer)


def every_set_of_codes(link: DownlinkLink) -> None:
    """In the order of a Gray code, so that one message comes or goes between two sets.

    No message is read, so no pattern may change anything, and its reply shows its code's state.
    """
    bench = link.bench
    link.declare(_ALL_STATES, "END-006 END-012 END-013 END-017 DLM-012", "sets of codes")
    count = min(bench["codes_combined"], 6) if link.antenna else bench["codes_combined"]
    codes = [*bench.random.sample(CODES[1:], count - 1), 0]
    bench.record.note(
        "Every pattern meets both states of each II code, as the EEC note reads the text. The "
        f"states of {bench['codes_combined']} codes are also combined in every way, with one "
        "pattern each.",
        "INT-BELM-004",
    )
    variants = Patterns(link, DOWNLINK)

    def visit(bits: int) -> None:
        link.renew()
        for place, code in enumerate(codes):
            queue = link.rules.queues[code]
            if not bits >> place & 1:
                if queue.messages:
                    link.cancel(queue)
            elif not queue.messages:
                link.supply(link.text(1 + code % 3, code))
                if not code:
                    link.reserve(0)
        pattern = bench.random.choice(SURVEILLANCE_PATTERNS)
        link.command(_ALL_STATES, variants.command(pattern, bench.random.choice(codes), 0))

    for n in range(1 << count):
        link.trial("", partial(visit, n ^ n >> 1))
        bench.passed_on.clear()
