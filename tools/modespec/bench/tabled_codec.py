"""The codec's frames, several times faster, for tests that need them by the hundred thousand.

Every table is learnt from the codec or from the model's layouts, when it is first needed.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, reduce
from operator import getitem, or_, xor

from modespec.language import ir
from modespec.language.layouts import Format, Runs, width_of
from modespec.language.types import FRAME_BITS, SHORT_FRAME_BITS
from modespec.messages.codec import Codec, Frame

_ADDRESS_BITS = 24
_EVERY_BIT = (1 << FRAME_BITS) - 1


class _Linear:
    """A function of bytes that is linear over exclusive or, as parity is."""

    def __init__(self, function: Callable[[int], int], bits: int) -> None:
        self._tables = []
        for lowest in range(bits - 8, -1, -8):
            table = [0]
            for bit in range(lowest, lowest + 8):
                column = function(1 << bit)
                table += [each ^ column for each in table]
            self._tables.append(table)

    def of(self, data: bytes) -> int:
        found: int = reduce(xor, map(getitem, self._tables, data))
        return found


@dataclass(frozen=True, slots=True)
class _Shape:
    """What the frames that are laid out alike have in common."""

    example: Frame
    first_runs: tuple[tuple[str, int, int], ...]  # a field, and the shift and mask of its run
    further_runs: tuple[tuple[str, int, int, int], ...]  # the same, and the run's width


Places = Mapping[str, tuple[int, int]]  # each field's shift, and the highest value that it holds


class TabledCodec:
    """What it has no table for, bad input included, it leaves to the codec."""

    def __init__(self, codec: Codec) -> None:
        self._codec = codec
        self._deciding = cache(self._deciding_bits)
        self._overlays, self._parities = cache(self._overlay_table), cache(self._parity_table)
        self._outer = cache(self._outer_places)
        self._shapes: dict[tuple[bool, int, int], _Shape] = {}
        self._inner: dict[tuple[str, int, tuple[str, ...]], Places] = {}

    def read(self, digits: str, uplink: bool = False) -> Frame:
        bits = 4 * len(digits)
        try:
            data = bytes.fromhex(digits)
        except ValueError:
            data = b""
        if 8 * len(data) != bits or bits not in (SHORT_FRAME_BITS, FRAME_BITS):
            return self._codec.read(digits, uplink)
        value = int.from_bytes(data) << FRAME_BITS - bits
        key = uplink, bits, value & self._deciding(uplink)
        shape = self._shapes.get(key)
        if shape is None:
            shape = self._shapes[key] = _shape_of(self._codec.read(digits, uplink))
        fields = {name: value >> shift & mask for name, shift, mask in shape.first_runs}
        for name, shift, mask, width in shape.further_runs:
            fields[name] = fields[name] << width | value >> shift & mask
        like, overlay = shape.example, self._overlays(uplink, bits).of(data)
        return Frame(
            digits.upper(),
            uplink,
            like.number,
            like.format,
            like.title,
            fields,
            overlay,
            like.layouts,
        )

    def uplink(self, format_name: str, address: int, fields: Mapping[str, int]) -> str:
        value = self._assembled(format_name, fields)
        if value is None or address >> _ADDRESS_BITS:
            return self._codec.uplink(format_name, address, **fields)
        bits = self._outer(format_name)[0]
        joined = value >> FRAME_BITS - bits << _ADDRESS_BITS | address
        finished = self._parities(bits).of(joined.to_bytes((bits + _ADDRESS_BITS) // 8))
        return finished.to_bytes(bits // 8).hex().upper()

    def _assembled(self, format_name: str, fields: Mapping[str, int]) -> int | None:
        bits, fixed, outer = self._outer(format_name)
        header = _placed(fixed, outer, fields)
        if not bits or header is None:
            return None
        if fields.keys() <= outer.keys():
            return header
        key = format_name, header & self._deciding(True), tuple(fields)
        if key not in self._inner:
            made = self._codec.read(self._codec.uplink(format_name, 0, **fields), True)
            places = {k: v for each in made.layouts[1:] for k, v in _places(each).items()}
            self._inner[key] = {k: places[k] for k in fields if k in places and k not in outer}
        inner = self._inner[key]
        is_all_placed = len(inner) == len(fields.keys() - outer.keys())
        return _placed(header, inner, fields) if is_all_placed else None

    def _outer_places(self, format_name: str) -> tuple[int, int, Places]:
        """Its length, or 0 if there is no such format, its fixed bits and its other fields."""
        layout = self._codec.families["uplink"].formats.get(format_name)
        if not layout or not layout.length:
            return 0, 0, {}
        fixed = int(self._codec.uplink(format_name, 0), 16) << FRAME_BITS - layout.length
        return layout.length, fixed & _fixed_bits(layout), _places(layout)

    def _deciding_bits(self, uplink: bool) -> int:
        """Frames of one length that agree in these are laid out alike."""
        found = 0
        for layout in self._layouts_within("uplink" if uplink else "downlink"):
            found |= _fixed_bits(layout) | (_bits_read(layout.when) if layout.when else 0)
        return found

    def _layouts_within(self, family: str) -> Iterator[Format]:
        for layout in self._codec.families[family].formats.values():
            yield layout
            for name in layout.fields.keys() & self._codec.families.keys():
                yield from self._layouts_within(name)

    def _overlay_table(self, uplink: bool, bits: int) -> _Linear:
        return _Linear(lambda n: self._codec.read(f"{n:0{bits // 4}X}", uplink).overlay, bits)

    def _parity_table(self, bits: int) -> _Linear:
        """From an interrogation, followed by an address, to the interrogation as it is sent."""

        def finished(joined: int) -> int:
            value, address = divmod(joined, 1 << _ADDRESS_BITS)
            return int(self._codec.call("addressed_to", f"{value:0{bits // 4}X}", address), 16)

        return _Linear(finished, bits + _ADDRESS_BITS)


def _shifts_and_masks(runs: Runs) -> list[tuple[int, int]]:
    return [(FRAME_BITS - last, (1 << width_of(((first, last),))) - 1) for first, last in runs]


def _shape_of(frame: Frame) -> _Shape:
    runs = {name: runs for layout in frame.layouts for name, runs in layout.fields.items()}
    cut = {name: _shifts_and_masks(runs[name]) for name in frame.fields}
    further = [(name, *run, run[1].bit_length()) for name in cut for run in cut[name][1:]]
    return _Shape(frame, tuple((name, *cut[name][0]) for name in cut), tuple(further))


def _places(layout: Format) -> Places:
    """Of the fields that are in one piece, and not fixed."""
    free = {name: runs for name, runs in layout.fields.items() if name not in layout.fixed}
    return {name: _shifts_and_masks(runs)[0] for name, runs in free.items() if len(runs) == 1}


def _placed(value: int, places: Places, fields: Mapping[str, int]) -> int | None:
    """None if one of the fields does not fit."""
    for name, given in fields.items():
        if name in places:
            shift, highest = places[name]
            if not 0 <= given <= highest:
                return None
            value |= given << shift
    return value


def _fixed_bits(layout: Format) -> int:
    runs = [run for name in layout.fixed for run in _shifts_and_masks(layout.fields[name])]
    return sum(mask << shift for shift, mask in runs)


def _bits_read(expr: ir.Expr, frames: frozenset[str] = frozenset(("frame",))) -> int:
    """Those of a frame that an expression depends on. In doubt, all of them."""
    match expr:
        case ir.Slice(operand=ir.Member(record=ir.Local(name=name))) if name in frames:
            return (1 << expr.width) - 1 << expr.shift
        case ir.Member(record=ir.Local(name=name), position=0) if name in frames:
            return 0  # its length
        case ir.Local(name=name):
            return _EVERY_BIT if name in frames else 0
        case ir.Call(function=function, arguments=arguments):
            found, passed = 0, set()
            for (name, _), each in zip(function.arguments, arguments, strict=True):
                if isinstance(each, ir.Local) and each.name in frames:
                    passed.add(name)
                else:
                    found |= _bits_read(each, frames)
            inside = (function.body, *(each for _, each in function.lets))
            return reduce(or_, (_bits_read(each, frozenset(passed)) for each in inside), found)
    return reduce(or_, (_bits_read(each, frames) for each in ir.children(expr)), 0)
