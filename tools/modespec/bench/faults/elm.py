"""Faults in the extended-length message protocols."""

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.bench.frames import Frames
from modespec.units.interface import Emission, Request, Unit

_STUCK_BIT = 1 << 41


class _NoDoubleCloseout(Tampered):
    def altered(self, request: Request) -> Request:
        asked = self.interrogation(request)
        if asked and asked.fields.get("MES") == 7:
            return {**request, "frame": self.rebuilt(asked, MES=0)}
        return request


class _StatusRenews(Tampered):
    """It takes the holder's question about its reservation for a new request."""

    def __init__(self, unit: Unit, frames: Frames) -> None:
        super().__init__(unit, frames)
        self._holders: dict[int, tuple[int, int]] = {}  # by RSS: the code, and when it asked

    def altered(self, request: Request) -> Request:
        asked = self.interrogation(request)
        if not asked or asked.fields.get("RSS") not in (2, 3):
            return request
        rss, mes, code = (asked.fields[name] for name in ("RSS", "MES", "IIS"))
        reservation = {2: 1, 3: 3}[rss]
        if mes == reservation:
            self._holders[rss] = code, request["t"]
        holder, since_ns = self._holders.get(rss, (None, 0))
        if not mes and code == holder and 16e9 < request["t"] - since_ns < 17e9:
            return {**request, "frame": self.rebuilt(asked, MES=reservation)}
        return request


class _StuckUplinkBit(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission:
        if item["kind"] != "elm":
            return item
        data = item["data"]
        return {**item, "data": f"{int(data, 16) & ~_STUCK_BIT:0{len(data)}X}"}


class _StuckDownlinkBit(Tampered):
    def altered(self, request: Request) -> Request:
        if request["op"] != "comm_d":
            return request
        *others, last = request["segments"]
        return {**request, "segments": [*others, f"{int(last, 16) & ~_STUCK_BIT:020X}"]}


class _Undirected(Tampered):
    def altered(self, request: Request) -> Request:
        return {**request, "site": 0} if request["op"] in ("comm_d", "cancel_comm_d") else request


_PROTOCOLS = ("MOPS-24", "MOPS-26", "P24", "P26")

NO_DOUBLE_CLOSEOUT = Fault(
    "no-double-elm-closeout",
    "It ignores MES=7, which closes out the ELMs of both directions.",
    _PROTOCOLS,
    _NoDoubleCloseout,
)
STATUS_RENEWS = Fault(
    "late-elm-renewal",
    "In an ELM reservation's last seconds, a mere request for its status renews it.",
    _PROTOCOLS,
    _StatusRenews,
)
STUCK_UPLINK_BIT = Fault(
    "stuck-uplink-elm-bit",
    "One bit in the last segment of each uplink ELM is always 0 at the interface.",
    ("MOPS-25", "P25"),
    _StuckUplinkBit,
)
STUCK_DOWNLINK_BIT = Fault(
    "stuck-downlink-elm-bit",
    "One bit in the last segment of each downlink ELM is always sent as 0.",
    ("MOPS-28", "P28"),
    _StuckDownlinkBit,
)
UNDIRECTED = Fault(
    "undirected-elm",
    "It offers a directed downlink ELM to every site.",
    ("MOPS-27", "P27"),
    _Undirected,
)
