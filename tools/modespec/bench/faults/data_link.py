"""Faults in Comm-A, Comm-B and the interfaces to the data link."""

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.bench.frames import ALL_ONES, Frames
from modespec.messages.codec import Frame
from modespec.units.interface import Emission, Request, Unit

_RESERVE, _RELEASE = 1, 2  # as MBS
_SHORTEST_GAP_NS = 1_000_000


class _Misreading(Tampered):
    """It acts on other fields than were sent, and knows from its own replies who has reserved."""

    holder = 0

    def changes(self, asked: Frame) -> dict[str, int]:
        raise NotImplementedError

    def altered(self, request: Request) -> Request:
        if request["op"] == "power_on":
            self.holder = 0
        asked = self.interrogation(request)
        changes = self.changes(asked) if asked else {}
        return (
            {**request, "frame": self.rebuilt(asked, **changes)} if asked and changes else request
        )

    def sent(self, item: Emission, request: Request) -> Emission | None:
        reply, asked = self.transmission(item), self.interrogation(request)
        if reply and asked and "UM" in reply.fields:
            named = reply.fields["IIS"]
            self.holder = named if named or asked.fields.get("IIS") == self.holder else self.holder
        return item


class _CloseoutFromAnySite(_Misreading):
    def changes(self, asked: Frame) -> dict[str, int]:
        return {"IIS": self.holder} if self.holder and asked.fields.get("MBS") == _RELEASE else {}


class _AnySiteRenews(_Misreading):
    def changes(self, asked: Frame) -> dict[str, int]:
        is_request = asked.fields.get("MBS") == _RESERVE and asked.fields["PC"] != 4
        return {"IIS": self.holder} if self.holder and is_request else {}


class _NoRenewal(_Misreading):
    def changes(self, asked: Frame) -> dict[str, int]:
        field = asked.fields.get
        is_renewal = field("MBS") == _RESERVE and field("IIS") == self.holder and field("PC") != 4
        return {"MBS": 0} if self.holder and is_renewal else {}


class _IgnoredRrs(_Misreading):
    def changes(self, asked: Frame) -> dict[str, int]:
        return {"RRS": 0} if asked.fields.get("RRS") else {}


class _SwappedSegments(Tampered):
    def altered(self, request: Request) -> Request:
        return {**request, "linked": request["linked"][::-1]} if "linked" in request else request


class _DeafToCancelling(Tampered):
    def altered(self, request: Request) -> Request:
        return {"t": request["t"], "op": "wait"} if request["op"] == "cancel_comm_b" else request


class _Miswriting(Tampered):
    """One field of its replies is wrong."""

    field = ""

    def written(self, value: int) -> int:
        raise NotImplementedError

    def sent(self, item: Emission, request: Request) -> Emission | None:
        reply = self.transmission(item)
        if reply is None or self.field not in reply.fields:
            return item
        value = self.written(reply.fields[self.field])
        return {**item, "frame": self.rebuilt(reply, None, **{self.field: value})}


class _StuckMbBit(_Miswriting):
    field = "MB"

    def written(self, value: int) -> int:
        return value | 0x10


class _StuckSlBit(_Miswriting):
    field = "SL"

    def written(self, value: int) -> int:
        return value & ~0b010


class _OneBroadcastNumber(_Miswriting):
    field = "DR"

    def written(self, value: int) -> int:
        return value - 1 if value in (5, 7) else value


class _StuckUplinkBit(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission | None:
        if item["kind"] != "uplink" or len(item["frame"]) < 28:
            return item
        return {**item, "frame": f"{int(item['frame'], 16) & ~(1 << 40):028X}"}


class _SlowUplink(Tampered):
    def __init__(self, unit: Unit, frames: Frames) -> None:
        super().__init__(unit, frames)
        self._last_ns = 0

    def sent(self, item: Emission, request: Request) -> Emission | None:
        if item["kind"] != "uplink":
            return item
        gap_ns, self._last_ns = item["t"] - self._last_ns, item["t"]
        return None if 0 <= gap_ns < _SHORTEST_GAP_NS else item


class _ShortBroadcasts(Tampered):
    def request(self, request: Request) -> list[Emission]:
        out, asked = super().request(request), self.interrogation(request)
        if asked and asked.number in (4, 5) and asked.overlay == ALL_ONES:
            out.append({"t": request["t"], "kind": "uplink", "frame": asked.hex, "broadcast": True})
        return out


CLOSEOUT_FROM_ANY_SITE = Fault(
    "comm-b-closeout-from-any-site",
    "MBS=2 closes out a reserved Comm-B message whoever sends it",
    ("MOPS-18", "MOPS-18A", "MOPS-21", "P18", "P21"),
    _CloseoutFromAnySite,
)
ANY_SITE_RENEWS = Fault(
    "comm-b-timer-restarted-by-any-site",
    "A reservation request that is denied still restarts the B-timer",
    ("MOPS-18",),
    _AnySiteRenews,
)
NO_RENEWAL = Fault(
    "comm-b-timer-not-restarted",
    "The holder of a Comm-B reservation cannot renew it",
    ("MOPS-18",),
    _NoRenewal,
)
SWAPPED_SEGMENTS = Fault(
    "swapped-linked-segments",
    "The further segments of a linked Comm-B message come in reverse order",
    ("MOPS-18A",),
    _SwappedSegments,
)
IGNORED_RRS = Fault(
    "ignored-rrs",
    "The second digit of a register's number is taken as 0",
    ("P17", "P19", "P20", "P22", "MOPS-22"),
    _IgnoredRrs,
)
STUCK_MB_BIT = Fault(
    "stuck-mb-bit",
    "Bit 52 of MB is always 1",
    ("P17", "P19", "P23", "MOPS-19", "MOPS-20", "MOPS-23"),
    _StuckMbBit,
)
STUCK_SL_BIT = Fault("stuck-sl-bit", "The middle bit of SL is always 0", ("MOPS-17",), _StuckSlBit)
ONE_BROADCAST_NUMBER = Fault(
    "one-broadcast-number",
    "Every Comm-B broadcast is announced as number 1",
    ("MOPS-21A", "P21"),
    _OneBroadcastNumber,
)
DEAF_TO_CANCELLING = Fault(
    "comm-b-not-cancelled",
    "A Comm-B message that the data link withdraws is delivered all the same",
    ("MOPS-2.4.2.12",),
    _DeafToCancelling,
)
STUCK_UPLINK_BIT = Fault(
    "stuck-uplink-bit",
    "Bit 72 of a Comm-A reaches the data link as 0",
    ("MOPS-15", "P15"),
    _StuckUplinkBit,
)
SLOW_UPLINK = Fault(
    "slow-uplink-interface",
    "A Comm-A within 1 ms of another is acknowledged, and never reaches the data link",
    ("MOPS-15",),
    _SlowUplink,
)
SHORT_BROADCASTS = Fault(
    "short-broadcasts",
    "UF4 and UF5 to FFFFFF are passed to the data link",
    ("MOPS-16", "P16"),
    _ShortBroadcasts,
)
