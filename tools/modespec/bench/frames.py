"""What the bench sends, what it hears, and what a procedure expects to hear."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from modespec.bench.tabled_codec import TabledCodec
from modespec.messages.codec import Codec, Frame
from modespec.units.interface import UNREADABLE, Emission

ALL_ONES = 0xFFFFFF
ALL_CALL = 11

_KEPT = 1 << 15
_PREAMBLE_NS, _BIT_NS = 8_000, 1_000
_MODE_AC_TRAIN_NS, _SPI_EXTENSION_NS = 20_750, 4_350


@dataclass(frozen=True, slots=True)
class Interrogation:
    name: str
    mode: str | None = None
    frame: str | None = None
    number: int | None = None  # UF
    fields: Mapping[str, int] = field(default_factory=dict, compare=False)

    def __str__(self) -> str:
        return self.name


def mode(name: str) -> Interrogation:
    """A, C, A/S, C/S, A-only or C-only."""
    return Interrogation(f"Mode {name}", mode=name)


@dataclass(slots=True)
class Heard:
    """A reply or a squitter."""

    item: Emission  # with whatever was measured
    t: int
    frame: Frame | None

    def __getitem__(self, name: str) -> int:
        """A field of a Mode S frame."""
        if not self.frame:
            raise KeyError(name)
        return self.frame.fields[name]

    @property
    def antenna(self) -> str:
        return str(self.item.get("antenna", "bottom"))

    @property
    def end_ns(self) -> int:
        if self.frame:
            return self.t + _PREAMBLE_NS + self.frame.bits * _BIT_NS
        return self.t + _MODE_AC_TRAIN_NS + (_SPI_EXTENSION_NS if self.item.get("spi") else 0)

    def __str__(self) -> str:
        if not self.frame:
            return f"code {self.item['code']}{' plus SPI' if self.item.get('spi') else ''}"
        shown = {k: v for k, v in self.frame.fields.items() if k not in ("DF", "AP", "PI")}
        return f"DF{self.frame.number}({_fields_text(shown | {'overlay': self.frame.overlay})})"


Allowed = int | Container[int]


@dataclass(frozen=True, slots=True)
class Expected:
    """One reply, or none. Make it with `df` or `code`."""

    number: int | None = None  # DF
    fields: tuple[tuple[str, Allowed], ...] = ()
    overlay: Allowed | None = None
    digits: str | None = None
    spi: bool | None = None
    replies: int = 1

    def is_met_by(self, replies: list[Heard], asked: Interrogation | None, address: int) -> bool:
        if len(replies) != self.replies:
            return False
        return not replies or self.matches(replies[0], asked, address)

    def matches(self, heard: Heard, asked: Interrogation | None, address: int) -> bool:
        """Unless told otherwise, it must bear the unit's address and the asker's code."""
        frame = heard.frame
        if self.number is None:
            if self.digits is None:
                return True
            if heard.item.get("code") == UNREADABLE:
                return False
            same_spi = self.spi is None or self.spi == heard.item.get("spi", False)
            return frame is None and self.digits in ("", heard.item["code"]) and same_spi
        if frame is None or frame.number != self.number or frame.format is None:
            return False
        seen, overlay = frame.fields, self.overlay
        if "AA" in seen:
            sent = asked.fields if asked else {}
            overlay = 16 * sent.get("CL", 0) + sent.get("IC", 0) if overlay is None else overlay
            if seen["AA"] != address:
                return False
        if not _allows(address if overlay is None else overlay, frame.overlay):
            return False
        return all(name in seen and _allows(each, seen[name]) for name, each in self.fields)

    def __str__(self) -> str:
        if self.number is not None:
            fields = dict(self.fields) | ({} if self.overlay is None else {"overlay": self.overlay})
            return f"DF{self.number}({_fields_text(fields)})" if fields else f"DF{self.number}"
        if self.digits is None:
            return "a reply" if self.replies else "no reply"
        spi = {None: "", True: " plus SPI", False: " without SPI"}[self.spi]
        return f"code {self.digits}{spi}" if self.digits else f"a Mode A/C reply{spi}"


SILENCE, ANY_REPLY = Expected(replies=0), Expected()


def df(number: int, *, overlay: Allowed | None = None, **fields: Allowed) -> Expected:
    """A field may be given one value, or all that are allowed."""
    return Expected(number, tuple(fields.items()), overlay)


def code(digits: str = "", *, spi: bool | None = None) -> Expected:
    """A Mode A/C reply, with any code unless one is given."""
    return Expected(digits=digits, spi=spi)


class Frames:
    """The codec knows layouts and parity, and nothing of how a transponder behaves."""

    def __init__(self, codec: Codec) -> None:
        self.codec, self._tabled = codec, TabledCodec(codec)
        self.read = lru_cache(_KEPT)(self._tabled.read)
        self.uplink = lru_cache(_KEPT)(self._uplink)

    def heard(self, item: Emission) -> Heard:
        return Heard(item, item["t"], self.read(item["frame"]) if "frame" in item else None)

    def _uplink(self, number: int, to: int, usual_to: int, **fields: int) -> Interrogation:
        name = f"UF{number}({_fields_text(fields)})" if fields else f"UF{number}"
        if "II" in fields:
            fields |= {"CL": 0, "IC": fields.pop("II")}
        if "SI" in fields:
            block, low_bits = divmod(fields.pop("SI"), 16)
            fields |= {"CL": 1 + block, "IC": low_bits}
        if fields:
            frame = self._tabled.uplink(f"UF{number}", to, fields)
        else:
            frame = self.codec.any_uplink(number, to)
        name += "" if to == usual_to else f" to {to:06X}"
        return Interrogation(name, None, frame, number, fields)


def _allows(allowed: Allowed, value: int) -> bool:
    return allowed == value if isinstance(allowed, int) else value in allowed


def _fields_text(fields: Mapping[str, Any]) -> str:
    return " ".join([f"{name}={_value_text(name, value)}" for name, value in fields.items()])


def _value_text(name: str, value: Any) -> str:
    if isinstance(value, range):
        return f"{value[0]}..{value[-1]}"
    if not isinstance(value, int):
        return "|".join(_value_text(name, each) for each in sorted(value))
    if name in ("AC", "ID"):
        return f"0b{value:013b}"
    return f"0x{value:06X}" if name in ("AA", "overlay") or value > 0xFFFF else str(value)
