"""Faults in a transponder's dealings with ACAS."""

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.bench.frames import ALL_ONES, Frames
from modespec.units.interface import Emission, Request, Unit

_DELAY_NS = 11_000_000


class _ClearsBits(Tampered):
    """In the message of each reply to one kind of interrogation."""

    asked_with: tuple[str, int]
    field: str
    bits: range  # of the reply

    def sent(self, item: Emission, request: Request) -> Emission:
        asked = self.interrogation(request)
        if not asked or self.asked_with not in asked.fields.items():
            return item
        frame = self.transmission(item)
        if not frame or self.field not in frame.fields:
            return item
        kept = frame.fields[self.field] & ~sum(1 << 88 - bit for bit in self.bits)
        return {**item, "frame": self.rebuilt(frame, None, **{self.field: kept})}


class _NoVds(_ClearsBits):
    asked_with, field, bits = ("UF", 16), "MV", range(33, 41)


class _NoMte(_ClearsBits):
    asked_with, field, bits = ("UF", 16), "MV", range(60, 61)


class _NoRat(_ClearsBits):
    asked_with, field, bits = ("RR", 19), "MB", range(59, 60)


class _NoHybrid(_ClearsBits):
    asked_with, field, bits = ("RR", 17), "MB", range(69, 70)


class _ShortIis(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission:
        return {**item, "iis": item["iis"] % 8} if item["kind"] == "acas_sensitivity" else item


class _PassesRaBroadcasts(Tampered):
    def altered(self, request: Request) -> Request:
        asked = self.interrogation(request)
        if asked and asked.overlay == ALL_ONES and asked.fields.get("MU", 0) >> 48 == 0x31:
            return {**request, "frame": self.rebuilt(asked, MU=asked.fields["MU"] + (1 << 48))}
        return request


class _LosesQueued(Tampered):
    def request(self, request: Request) -> list[Emission]:
        out = super().request(request)
        queued = [item for item in out if item["kind"] == "acas"]
        return [item for item in out if len(queued) < 2 or item is not queued[-1]]


class _SlowDelivery(Tampered):
    def __init__(self, unit: Unit, frames: Frames) -> None:
        super().__init__(unit, frames)
        self._held: list[Emission] = []

    def request(self, request: Request) -> list[Emission]:
        out = super().request(request)
        held = [] if request["op"] == "power_on" else self._held
        held += [{**item, "t": item["t"] + _DELAY_NS} for item in out if item["kind"] == "acas"]
        self._held = [item for item in held if item["t"] > request["t"]]
        due = [item for item in held if item["t"] <= request["t"]]
        return sorted(due + [item for item in out if item["kind"] != "acas"], key=lambda i: i["t"])


class _ShortDs(Tampered):
    def altered(self, request: Request) -> Request:
        asked = self.interrogation(request)
        if asked and asked.fields.get("DS", 0) >= 0x80:
            return {**request, "frame": self.rebuilt(asked, DS=asked.fields["DS"] - 0x80)}
        return request


NO_VDS = Fault("no-vds", "Its coordination replies have 0 in VDS.", ("P35", "MOPS-34"), _NoVds)
NO_MTE = Fault("no-mte", "Its coordination replies never have MTE=1.", ("MOPS-34",), _NoMte)
NO_RAT = Fault("no-rat", "It reports an ended RA as active.", ("MOPS-31", "MOPS-33"), _NoRat)
NO_HYBRID = Fault(
    "no-hybrid-bit", "Bit 69 of its capability report is always 0.", ("MOPS-32",), _NoHybrid
)
SHORT_IIS = Fault(
    "short-iis-to-acas",
    "ACAS gets only three bits of the IIS of a sensitivity level command.",
    ("MOPS-30",),
    _ShortIis,
)
PASSES_RA_BROADCASTS = Fault(
    "passes-ra-broadcasts",
    "It gives ACAS an RA broadcast as if it were an ACAS broadcast.",
    ("MOPS-35",),
    _PassesRaBroadcasts,
)
LOSES_QUEUED = Fault(
    "loses-queued-resolution",
    "It loses the last of the acknowledged messages that wait for a busy ACAS.",
    ("MOPS-36", "MOPS-37"),
    _LosesQueued,
)
SLOW_DELIVERY = Fault(
    "slow-acas-delivery", "Messages take 11 ms to reach ACAS.", ("MOPS-38",), _SlowDelivery
)
SHORT_DS = Fault("short-ds", "It ignores the highest bit of DS.", ("MOPS-39",), _ShortDs)
