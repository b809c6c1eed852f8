"""The states and interrogation patterns of procedure 24."""

from collections.abc import Iterator
from typing import NamedTuple

from modespec.bench.procedures.elm.commands import SURVEILLANCE_PATTERNS
from modespec.bench.procedures.elm.link import CODES

EMPTY, OPEN = 0, 1  # as a length. Any other is that of a complete message
LENGTHS = range(2, 17)
NOT_COMM_C, WITH_TAS, SEGMENT, FIRST_SEGMENT = 13, 14, 15, 16

_PROGRESS = (EMPTY, OPEN, *LENGTHS)


class State(NamedTuple):
    number: int
    length: int
    codes: tuple[int, ...] = ()  # the holders of 7 to 9, and at Level 5 the idle codes of 1

    def __str__(self) -> str:
        length = f", {self.length} segments" if self.length in LENGTHS else ""
        codes = f", II={'+'.join(map(str, self.codes))}" if self.codes else ""
        return f"state {self.number}{length}{codes}"


class Pattern(NamedTuple):
    number: int
    iis: int | None = None  # or else the state decides
    nc: int = 0


def standard_states() -> Iterator[State]:
    for length in _PROGRESS:
        yield State(1 + min(length, 2), length)
    for length in _PROGRESS:
        yield State(4 + min(length, 2), length)
    for code in CODES:
        for length in _PROGRESS:
            yield State(7 + min(length, 2), length, (code,))


def enhanced_states() -> Iterator[State]:
    alone = [(code,) for code in CODES]
    with_0 = [(0, code) for code in CODES[1:]]
    together = [tuple(CODES[1 : count + 1]) for count in range(2, 16)]
    groups = [*alone, *with_0, *together, tuple(CODES)]
    yield from (State(1, EMPTY, codes) for codes in groups)
    for length in _PROGRESS:
        yield from (State(7 + min(length, 2), length, codes) for codes in groups)


def patterns(*, is_enhanced: bool) -> list[Pattern]:
    found = [
        Pattern(number, iis)
        for number in (*SURVEILLANCE_PATTERNS, NOT_COMM_C)
        for iis in (CODES if number in (5, 6) else (None,))
    ]
    return found + [
        Pattern(number, iis, nc + (number == FIRST_SEGMENT))
        for number in (WITH_TAS, SEGMENT, FIRST_SEGMENT)
        for iis in (CODES if is_enhanced else (None,))
        for nc in range(15)
    ]
