"""Faults in a transponder's lockouts."""

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.bench.frames import Frames
from modespec.bench.station import SECOND_NS
from modespec.messages.codec import Frame
from modespec.units.interface import Emission, Request, Unit

_TIMER_NS = 18 * SECOND_NS
_FIRST_SI = 16
_LOS = 1 << 6  # in SD
_OVERRIDE = 8  # from this PR up, a lockout is disregarded


def _commanded(asked: Frame) -> int | None:
    """The code that it locks out, as a DF11 would overlay it."""
    fields = asked.fields
    if fields.get("LOS"):
        return fields["IIS"]
    if fields.get("LSS") and fields["SIS"]:
        return _FIRST_SI + fields["SIS"]
    return 0 if fields.get("PC") == 1 and fields["DI"] != 3 else None


class _WithTimers(Tampered):
    """Keeps the time of each code's last command, and withholds DF11 where `is_silent`."""

    def __init__(self, unit: Unit, frames: Frames) -> None:
        super().__init__(unit, frames)
        self.commanded_ns: dict[int, int] = {}

    def is_silent(self, code: int, now_ns: int) -> bool:
        return False

    def runs(self, code: int, now_ns: int, duration_ns: int = _TIMER_NS) -> bool:
        return code in self.commanded_ns and now_ns - self.commanded_ns[code] < duration_ns

    def request(self, request: Request) -> list[Emission]:
        if request["op"] == "power_on":
            self.commanded_ns.clear()
        return super().request(request)

    def sent(self, item: Emission, request: Request) -> Emission | None:
        asked, frame = self.interrogation(self.altered(request)), self.transmission(item)
        if item["kind"] != "reply" or not frame:
            return item
        if asked and (code := _commanded(asked)) is not None:
            self.commanded_ns[code] = request["t"]
        overrides = asked and asked.fields.get("PR", 0) >= _OVERRIDE
        is_withheld = frame.number == 11 and self.is_silent(frame.overlay, request["t"])
        return None if is_withheld and not overrides else item


class _LongLockout(_WithTimers):
    def is_silent(self, code: int, now_ns: int) -> bool:
        return self.runs(code, now_ns, _TIMER_NS * 11 // 10)


class _SharedSiTimers(_WithTimers):
    def is_silent(self, code: int, now_ns: int) -> bool:
        sharing = range(_FIRST_SI + code % 16, _FIRST_SI + 64, 16)
        return code >= _FIRST_SI and any(self.runs(each, now_ns) for each in sharing)


class _NoRestartByUf20(_WithTimers):
    def altered(self, request: Request) -> Request:
        asked = self.interrogation(request)
        code = _commanded(asked) if asked and asked.number == 20 else None
        if asked and code is not None and self.runs(code, request["t"]):
            return {**request, "frame": self.rebuilt(asked, PC=0, DI=0, SD=0)}
        return request


class _LosWithDi0(Tampered):
    def altered(self, request: Request) -> Request:
        asked = self.interrogation(request)
        if asked and asked.fields.get("DI") == 0 and asked.fields["SD"] & _LOS:
            return {**request, "frame": self.rebuilt(asked, DI=7)}
        return request


LONG_LOCKOUT = Fault(
    "long-lockout",
    "Its lockout timers run 10% long.",
    ("P4", "P5", "MOPS-4", "MOPS-5"),
    _LongLockout,
)
SHARED_SI_TIMERS = Fault(
    "shared-si-timers",
    "SI codes with the same low four bits share one lockout timer.",
    ("P5", "MOPS-5"),
    _SharedSiTimers,
)
NO_RESTART_BY_UF20 = Fault(
    "no-restart-by-uf20",
    "UF20 starts a lockout, but does not restart one that is running.",
    ("P4", "P5", "MOPS-4", "MOPS-5"),
    _NoRestartByUf20,
)
LOS_WITH_DI_0 = Fault(
    "los-with-di-0",
    "It obeys the bit of LOS when DI is 0 too.",
    ("P5", "MOPS-5"),
    _LosWithDi0,
)
