"""The 79 interrogator codes, and which of them an interrogation locks out."""

from typing import NamedTuple

from modespec.bench.frames import Interrogation
from modespec.bench.station import Station

LOS, LSS = 1 << 32 - 26, 1 << 32 - 23  # bits 26 and 23 of the frame, as parts of SD


class Code(NamedTuple):
    kind: str
    number: int

    def __str__(self) -> str:
        return f"{self.kind}={self.number}"

    @property
    def sd(self) -> int:
        """IIS is bits 17 to 20, and SIS bits 17 to 22."""
        return self.number << (12 if self.kind == "II" else 10)

    @property
    def layouts(self) -> tuple[int, ...]:
        """The values of DI that can lock it out."""
        return (1, 7) if self.kind == "II" else (3,)

    def all_call(self, bench: Station, pr: int = 0) -> Interrogation:
        return bench.uf(11, PR=pr, **{self.kind: self.number})

    def command(
        self, bench: Station, number: int = 4, di: int | None = None, to: int | None = None
    ) -> Interrogation:
        """Locks it out, in that uplink format."""
        if self.kind == "SI":
            return bench.uf(number, to=to, DI=3, SIS=self.number, LSS=1)
        return bench.uf(number, to=to, DI=di or 1, IIS=self.number, LOS=1)


NON_SELECTIVE = Code("II", 0)
II_CODES = [Code("II", number) for number in range(1, 16)]
SI_CODES = [Code("SI", number) for number in range(1, 64)]


def multisite_codes(stride: int = 1) -> list[Code]:
    return II_CODES[::stride] + SI_CODES[::stride]


def locked_by(di: int, sd: int) -> Code | None:
    """DO-181D 2.2.16.2.4 and 2.2.16.2.5, for an accepted interrogation with PC=0."""
    if di in (1, 7) and sd & LOS:
        return Code("II", sd >> 12)
    if di == 3 and sd & LSS and sd >> 10:
        return Code("SI", sd >> 10)
    return None
