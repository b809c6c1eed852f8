"""The 24 interrogation patterns of procedure 18, with every code that each leaves free."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from random import Random
from typing import NamedTuple

from modespec.bench.frames import Interrogation
from modespec.bench.procedures.data_link.commands import (
    CLOSE,
    MULTISITE,
    RELEASE,
    RESERVE,
    WITH_IIS,
    WITH_RRS,
    Command,
    command_in,
)
from modespec.bench.procedures.data_link.link import FORMATS, READ_OUT
from modespec.bench.station import Station

NOT_MULTISITE = (0, 2, 3, 4, 5, 6, 7)  # as DI

_VARIANTS = 4  # of one pattern from one site. Building a frame costs more than sending it
_OTHER_PC, _OTHER_MBS = (0, 1, 2, 3, 5, 6, 7), (0, 3)


class Pattern(NamedTuple):
    number: int
    symbols: str  # those of A, B, C, D, K and L that are 1


PATTERNS = tuple(
    Pattern(number, "".join(parts))
    for number, parts in enumerate(product(("", "A"), ("", "B", "BD", "BC"), ("", "L", "K")), 1)
)


class Dealer:
    """Free codes are dealt like cards, from one pack for each pattern, so that all come up."""

    def __init__(self, bench: Station) -> None:
        self._bench = bench
        self._packs: dict[tuple[object, ...], Iterator[int]] = {}
        self._made: dict[tuple[int, ...], Command] = {}

    def from_site(self, pattern: Pattern, iis: int) -> Command:
        di = MULTISITE if "B" in pattern.symbols else self._deal(pattern, "DI", (0, 7))
        return self.command(pattern, di, iis)

    def from_a_stranger(self, pattern: Pattern, site: int, others: Sequence[int]) -> Command:
        """For a pattern without B. Where DI has no IIS, those bits spell the site's code."""
        codes = tuple(di for di in NOT_MULTISITE if di != 3 or "A" not in pattern.symbols)
        di = self._deal(pattern, "any DI", codes)
        iis = self._bench.random.choice(others) if di in WITH_IIS else site
        return self.command(pattern, di, iis)

    def command(self, pattern: Pattern, di: int, iis: int) -> Command:
        key = (pattern.number, di, iis, self._bench.random.randrange(_VARIANTS))
        if key not in self._made:
            asked = self._interrogation(pattern, di, iis)
            self._made[key] = command_in(asked, f"pattern {pattern.number}")
        return self._made[key]

    def near_misses(self, site: int) -> list[Command]:
        """RR=16 with each RRS but 0, and each pattern without B under each DI that it allows."""
        uf, commands = self._bench.uf, []
        for rrs, pc in product(range(1, 16), (0, CLOSE)):
            asked = uf(FORMATS[rrs % 4], PC=pc, RR=READ_OUT, DI=7, IIS=site, RRS=rrs)
            commands.append(command_in(asked, f"pattern {14 if pc else 2}"))
        plain = [pattern for pattern in PATTERNS if "B" not in pattern.symbols]
        return commands + [self.command(each, di, site) for each in plain for di in NOT_MULTISITE]

    def _interrogation(self, pattern: Pattern, di: int, iis: int) -> Interrogation:
        symbols = pattern.symbols
        pc = CLOSE if "A" in symbols else self._deal(pattern, "PC", _OTHER_PC)
        fields = {"PC": pc, "RR": READ_OUT, "DI": di} | self._sd(pattern, di, iis)
        if "L" in symbols and di in WITH_RRS and self._deal(pattern, "by RRS", (0, 1)):
            fields["RRS"] = self._deal(pattern, "RRS", range(1, 16))
        elif "L" in symbols:
            fields["RR"] = self._deal(pattern, "RR", range(READ_OUT + 1, 32))
        elif "K" not in symbols:
            fields["RR"] = self._deal(pattern, "RR", range(READ_OUT))
        return self._bench.uf(self._deal(pattern, "UF", FORMATS), to=None, **fields)

    def _sd(self, pattern: Pattern, di: int, iis: int) -> dict[str, int]:
        if di == MULTISITE:
            wanted = RESERVE if "C" in pattern.symbols else RELEASE * ("D" in pattern.symbols)
            return {
                "IIS": iis,
                "MBS": wanted or self._deal(pattern, "MBS", _OTHER_MBS),
                "MES": self._deal(pattern, "MES", range(8)),
                "RSS": self._deal(pattern, "RSS", (0, 1)),
            }
        if di in WITH_IIS:
            return {"IIS": iis}
        # With DI=2, the bits that MBS would have command the squitters.
        false_mbs = 0 if di == 2 else self._deal(pattern, "false MBS", (RESERVE, RELEASE))
        return {"SIS": iis << 2 | false_mbs} if di == 3 else {"SD": iis << 12 | false_mbs << 10}

    def _deal(self, pattern: Pattern, field: str, codes: Iterable[int]) -> int:
        if (pattern, field) not in self._packs:
            self._packs[pattern, field] = _reshuffled(list(codes), self._bench.random)
        return next(self._packs[pattern, field])


def other_formats(bench: Station) -> list[Interrogation]:
    """Where they can, they have the bits that PC=4 or RR=16 would have."""
    unassigned = [bench.uf(number) for number in (1, 6, 12, 19, 22)]
    air_air = [bench.uf(number, RL=length) for number in (0, 16) for length in (0, 1)]
    return [*air_air, bench.uf(11, PR=8), bench.uf(11, PR=9), bench.uf(24, RC=1, NC=4), *unassigned]


def _reshuffled(codes: list[int], random: Random) -> Iterator[int]:
    while True:
        random.shuffle(codes)
        yield from codes
