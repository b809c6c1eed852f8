"""The twelve surveillance patterns that procedures 24 and 26 share, and their negative tests."""

from collections import Counter
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from modespec.bench.frames import Interrogation
from modespec.bench.procedures.elm.link import Link
from modespec.bench.station import Station

FORMATS = (4, 5, 20, 21)
SURVEILLANCE_PATTERNS = range(1, 13)
OTHER_FORMATS = tuple(each for each in range(24) if each not in FORMATS)
VARIANTS = 29  # enough for each code of each field, and out of step with the 16 II codes

_WRONG_DI = (0, 2, 3, 4, 5, 6, 7)
_ONE_IN = 100


class Command(NamedTuple):
    """A UF4, 5, 20 or 21. SD is laid out as for DI=1, whatever DI is."""

    iis: int = 0
    mes: int = 0
    rss: int = 0
    pc: int = 0
    di: int = 1
    uf: int = 4

    @property
    def sender(self) -> int | None:
        return self.iis if self.di in (0, 1, 7) else None

    @property
    def reply_format(self) -> int:
        return self.uf % 16

    def interrogation(self, bench: Station) -> Interrogation:
        if self.di == 1:
            return bench.uf(self.uf, PC=self.pc, DI=1, IIS=self.iis, MES=self.mes, RSS=self.rss)
        return bench.uf(self.uf, PC=self.pc, DI=self.di, SD=self.iis << 12 | self.mes << 7)


@dataclass(frozen=True)
class Direction:
    """The codes that serve the uplink, or the downlink."""

    cancel_pc: int
    reservations: tuple[int, ...]
    closeouts: tuple[int, ...]
    rss: int  # and IDS

    @cached_property
    def other_mes(self) -> tuple[int, ...]:
        return tuple(each for each in range(8) if each not in self.reservations + self.closeouts)

    def cancels(self, command: Command) -> bool:
        return command.pc == self.cancel_pc and command.di != 3

    def closes(self, command: Command) -> bool:
        return command.di == 1 and command.mes in self.closeouts

    def reserves(self, command: Command) -> bool:
        return command.di == 1 and command.mes in self.reservations


UPLINK = Direction(cancel_pc=5, reservations=(1, 5), closeouts=(2, 6, 7), rss=2)
DOWNLINK = Direction(cancel_pc=6, reservations=(3, 6), closeouts=(4, 5, 7), rss=3)


@cache
def variant(direction: Direction, pattern: int, iis: int, turn: int) -> Command:
    """A field that the pattern leaves free takes each of its other codes in turn."""
    cancels, rest = divmod(pattern - 1, 6)
    is_multisite, purpose = divmod(rest, 3)
    pcs = [each for each in range(8) if (each == direction.cancel_pc) == cancels]
    meses = (direction.other_mes, direction.closeouts, direction.reservations)[purpose]
    # The downlink reservation must show in UM unasked as well.
    is_unasked = direction is DOWNLINK and turn % 5 == 4
    return Command(
        iis=iis,
        mes=meses[turn % len(meses)],
        rss=direction.rss if is_multisite and not is_unasked else 0,
        pc=pcs[(turn + turn // 7) % len(pcs)],
        di=1 if is_multisite else _WRONG_DI[turn % len(_WRONG_DI)],
        uf=FORMATS[(turn + turn // 4) % len(FORMATS)],
    )


class Patterns:
    """Hands out the variants of each pattern, and slips in other formats."""

    def __init__(self, link: Link, direction: Direction) -> None:
        self._link, self._direction = link, direction
        self._turns: Counter[tuple[int, bool]] = Counter()
        self._combinations = 0

    def command(self, pattern: int, iis: int, stored: int) -> Command:
        """The stored code has turns of its own, since only its closeouts take effect."""
        turn = self._turns[pattern, iis == stored]
        self._turns[pattern, iis == stored] = (turn + 1) % VARIANTS
        return variant(self._direction, pattern, iis, turn)

    def intrude(self, holder: int) -> None:
        """Once in 100 times: another format, with the very bits of the holder's closeout."""
        rounds, place = divmod(self._combinations, _ONE_IN)
        self._combinations += 1
        if place:
            return
        bench, direction = self._link.bench, self._direction
        number = OTHER_FORMATS[rounds % len(OTHER_FORMATS)]
        like = Command(
            holder, direction.closeouts[0], pc=direction.cancel_pc, uf=4 if number < 16 else 20
        )
        digits = str(like.interrogation(bench).frame)
        digits = f"{number << 3 | like.pc:02X}{digits[2:]}"
        frame = bench.conditions.frames.codec.call("addressed_to", digits, bench.address)
        self._link.send(Interrogation(f"UF{number}", frame=frame, number=number), is_long=True)
