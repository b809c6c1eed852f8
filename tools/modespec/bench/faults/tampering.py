"""The base of protocol faults: a good unit whose requests or answers are altered."""

from modespec.bench.frames import Frames
from modespec.messages.codec import Frame
from modespec.units.interface import Emission, Request, Unit


class Tampered:
    """A fault overrides `altered` or `sent`, and needs no copy of the model."""

    def __init__(self, unit: Unit, frames: Frames) -> None:
        self.unit, self.frames = unit, frames

    def altered(self, request: Request) -> Request:
        return request

    def sent(self, item: Emission, request: Request) -> Emission | None:
        return item

    def request(self, request: Request) -> list[Emission]:
        out = (self.sent(item, request) for item in self.unit.request(self.altered(request)))
        return [item for item in out if item]

    def close(self) -> None:
        self.unit.close()

    def interrogation(self, request: Request) -> Frame | None:
        is_mode_s = request["op"] == "interrogate" and "frame" in request
        return self.frames.read(request["frame"], True) if is_mode_s else None

    def transmission(self, item: Emission) -> Frame | None:
        is_mode_s = item["kind"] in ("reply", "squitter") and "frame" in item
        return self.frames.read(item["frame"]) if is_mode_s else None

    def rebuilt(self, frame: Frame, overlay: int | None = None, **changes: int) -> str:
        """The frame with these fields or subfields changed, and its parity made good."""
        value, overlay = int(frame.hex, 16), frame.overlay if overlay is None else overlay
        for name, new in changes.items():
            runs = next(each.fields[name] for each in frame.layouts if name in each.fields)
            for bit in reversed([bit for first, last in runs for bit in range(first, last + 1)]):
                place = frame.bits - bit
                value, new = value & ~(1 << place) | (new & 1) << place, new >> 1
        digits = f"{value:0{frame.bits // 4}X}"
        finish = "addressed_to" if frame.uplink else "with_overlay"
        return str(self.frames.codec.call(finish, digits, overlay))
