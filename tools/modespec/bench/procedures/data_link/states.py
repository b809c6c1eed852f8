"""The states of procedures 18 and 18A, and the patterns that each of them is to meet."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from modespec.bench.procedures.data_link.commands import Command
from modespec.bench.procedures.data_link.patterns import PATTERNS, Dealer

_LAST_SITE = 15
_LAST_WITH_AN_UNDIRECTED_NEXT = 4


class Directed(NamedTuple):
    site: int
    messages: int
    is_read: bool


@dataclass(frozen=True)
class State:
    name: str
    site: int = 0  # the code under test
    undirected: int = 0  # how many such messages wait
    is_read: bool = False  # the first of them, by `site`, which reserves it unless it is 0
    is_iis_correct: bool = False  # H
    directed: tuple[Directed, ...] = ()
    segments: int = 1


def standard_states(sites: Sequence[int]) -> Iterator[State]:
    yield State("State 1")
    yield State("State 2", undirected=1, is_read=True)
    yield State("State 3", undirected=2, is_read=True)
    for site in sites:
        for number in (4, 5, 6, 7):
            waiting, is_iis_correct = 1 + number % 2, number >= 6
            yield State(f"State {number} with IIS={site}", site, waiting, True, is_iis_correct)


def enhanced_states(sites: Sequence[int], segments: int) -> Iterator[State]:
    """Every higher code has a directed message too, so from 15 others down to none."""
    for site in (0, *sites):
        others = tuple(Directed(each, 1, each % 2 == 0) for each in range(site + 1, _LAST_SITE + 1))
        # By number: the undirected messages, whether the site has read one, and those for it alone.
        kinds = {1: (0, False, 0), 2: (1, True, 0), 3: (2, True, 0)}
        if site:
            kinds |= {2: (0, False, 1), 3: (0, False, 2), 4: (1, True, 0), 5: (2, True, 0)}
        if 0 < site <= _LAST_WITH_AN_UNDIRECTED_NEXT:
            kinds[3] = (1, False, 1)
        for number, (undirected, is_read, own) in kinds.items():
            name = f"State {number} of II={site}, {len(others)} others, {segments}-segment messages"
            directed = (Directed(site, own, True), *others) if own else others
            yield State(name, site, undirected, is_read, directed=directed, segments=segments)


UNREAD = (State("One unread message", undirected=1), State("Two unread messages", undirected=2))


def standard_patterns(dealer: Dealer, state: State, interrogators: int) -> list[Command]:
    """H decides who sends the six patterns that are not repeated for each code."""
    codes = _codes(state, interrogators)
    commands = []
    for pattern in PATTERNS:
        if "B" in pattern.symbols:
            commands += [dealer.from_site(pattern, iis) for iis in codes]
        elif state.is_iis_correct:
            commands.append(dealer.from_site(pattern, state.site))
        else:
            commands.append(dealer.from_a_stranger(pattern, state.site, codes[1:]))
    return commands


def enhanced_patterns(dealer: Dealer, state: State, interrogators: int) -> list[Command]:
    """An interrogation with no IIS counts as one from II=0."""
    return [
        dealer.from_site(pattern, iis)
        if iis or "B" in pattern.symbols
        else dealer.from_a_stranger(pattern, state.site, (0,))
        for pattern in PATTERNS
        for iis in _codes(state, interrogators)
    ]


def _codes(state: State, count: int) -> list[int]:
    """The code under test comes first, then 0, then those above it."""
    in_turn = ((state.site + step) % 16 for step in range(16))
    return list(dict.fromkeys((state.site, 0, *in_turn)))[:count]
