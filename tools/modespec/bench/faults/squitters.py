"""Units whose squitters are wrong."""

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.bench.frames import Frames
from modespec.units.interface import Emission, Request, Unit

_BOTH = ("P6", "MOPS-6")


class _SlowClock(Tampered):
    def altered(self, request: Request) -> Request:
        return {**request, "t": request["t"] * 25 // 26}

    def sent(self, item: Emission, request: Request) -> Emission:
        if item["kind"] == "squitter":
            return {**item, "t": min(item["t"] * 26 // 25, request["t"])}
        return {**item, "t": item["t"] - request["t"] * 25 // 26 + request["t"]}


class _FixedInterval(Tampered):
    def altered(self, request: Request) -> Request:
        if request["op"] != "power_on":
            return request
        tuning = {**request["config"].get("tuning", {}), "acquisition_interval": 1_000_000_000}
        return {**request, "config": {**request["config"], "tuning": tuning}}


class _CoarseTimer(Tampered):
    _TICK_NS = 50_000_000

    def __init__(self, unit: Unit, frames: Frames) -> None:
        super().__init__(unit, frames)
        self._held: list[Emission] = []

    def request(self, request: Request) -> list[Emission]:
        out, held = [], [] if request["op"] == "power_on" else self._held
        for item in self.unit.request(request):
            if item["kind"] == "squitter" and len(item["frame"]) == 14:
                held.append({**item, "t": item["t"] - item["t"] % -self._TICK_NS})
            else:
                out.append(item)
        self._held = [each for each in held if each["t"] > request["t"]]
        due = [each for each in held if each["t"] <= request["t"]]
        return sorted([*due, *out], key=lambda item: item["t"]) if due else out


class _Misread(Tampered):
    """It takes one code of a subfield of SD for another."""

    field, given, taken = "", 0, 0

    def altered(self, request: Request) -> Request:
        frame = self.interrogation(request)
        if frame and frame.fields.get("DI") == 2 and frame.fields.get(self.field) == self.given:
            return {**request, "frame": self.rebuilt(frame, None, **{self.field: self.taken})}
        return request


class _NoLowRate(_Misread):
    field, given, taken = "RCS", 2, 0


class _ShortTypeCommand(_Misread):
    field, given, taken = "TCS", 2, 1


class _NoBottomAntenna(_Misread):
    field, given, taken = "SAS", 2, 0


class _StuckBit(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission:
        frame = self.transmission(item)
        if frame and frame.number == 17:
            return {**item, "frame": self.rebuilt(frame, ME=frame.fields["ME"] & ~1)}
        return item


class _StalePosition(Tampered):
    _last: Request | None = None

    def request(self, request: Request) -> list[Emission]:
        if request["op"] == "power_on":
            self._last = None
        elif request["op"] == "register" and request["number"] == "06":
            self._last = request
        elif self._last:
            times = range(self._last["t"] + 1_000_000_000, request["t"], 1_000_000_000)
            out = [item for t in times for item in self.unit.request({**self._last, "t": t})]
            self._last = {**self._last, "t": request["t"]}
            return [*out, *self.unit.request(self._last), *self.unit.request(request)]
        return self.unit.request(request)


SLOW = Fault("slow-squitters", "Its clock, and so each squitter, is 4% slow.", _BOTH, _SlowClock)
REGULAR = Fault(
    "regular-squitters", "Acquisition squitters come exactly once a second.", _BOTH, _FixedInterval
)
COARSE = Fault(
    "coarse-squitter-timer", "Acquisition squitters are timed in 50 ms steps.", _BOTH, _CoarseTimer
)
NO_LOW_RATE = Fault("no-low-squitter-rate", "It ignores RCS=2.", _BOTH, _NoLowRate)
SHORT_TCS = Fault("short-type-command", "TCS=2 lasts 15 s, and not 60 s.", _BOTH, _ShortTypeCommand)
NO_BOTTOM = Fault("no-bottom-squitters", "It ignores SAS=2.", ("MOPS-6",), _NoBottomAntenna)
STUCK_BIT = Fault("stuck-squitter-bit", "The last bit of ME is always 0.", _BOTH, _StuckBit)
STALE = Fault("stale-surface-position", "Register 06 never times out.", ("MOPS-6",), _StalePosition)
