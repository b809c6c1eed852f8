"""Stands in for the navigation system: keeps registers loaded, and knows what each should hold."""

from modespec.bench.procedures.codes import ac_field
from modespec.bench.procedures.squitters import kinds
from modespec.bench.procedures.squitters.kinds import Kind, me_bits
from modespec.bench.station import SECOND_NS, Station

ALTITUDE_FT = 12_300
SQUITTER_STATUS = Kind("squitter status", 0x07)  # a register, which no squitter carries

USUAL = {
    kinds.POSITION: 0x58AAA2D5A6C4B1,
    kinds.SURFACE: 0x336A02D5A6C4B1,  # type 6, at 30 kt
    kinds.IDENTIFICATION: 0x231054D4C72CE0,
    kinds.VELOCITY: 0x9904C912D00C05,
    kinds.AIRCRAFT_STATUS: 0xE1000000000000,
    kinds.TARGET_STATE: 0xEA1825E5013C08,
    kinds.OPERATIONAL_STATUS: 0xF8000002004938,
    SQUITTER_STATUS: 1 << 54,  # TRS=1
}
# Those of P6, which follow the first byte.
PATTERNS = (0xAAAAAAAAAAAA, 0, 0xFFFFFFFFFFFF, 0x555555555555)

_SSS, _ACS = me_bits(6, 7), me_bits(9, 20)
_SELECTED = me_bits(10, 29) | me_bits(31, 39)
_SELECTED_FLAGS = (me_bits(9, 9), me_bits(30, 30))
_ACAS_OPERATING = me_bits(11, 11)
_SLOW = (kinds.IDENTIFICATION, *kinds.STATUS)
_SLOW_NS = 1_500_000_000


class Supply:
    def __init__(self, bench: Station, period_s: float) -> None:
        self._bench, self._period_ns = bench, round(period_s * SECOND_NS)
        self.loaded: dict[Kind, int] = {}  # the last value of each, however old
        self.due_ns: dict[Kind, int] = {}  # of those that are kept up
        self.has_altitude = False
        self.surveillance_status = 0

    def load(self, kind: Kind, data: int) -> None:
        self.loaded[kind] = data
        self._bench.op("register", number=f"{kind.register:02X}", data=f"{data:014X}")

    def keep_up(self, kind: Kind, data: int) -> None:
        self.load(kind, data)
        self.due_ns[kind] = self._bench.now_ns + (_SLOW_NS if kind in _SLOW else self._period_ns)

    def stop(self, kind: Kind) -> None:
        """Its last load is now."""
        self.load(kind, self.loaded[kind])
        del self.due_ns[kind]

    def run_until(self, end_ns: int) -> None:
        bench = self._bench
        while self.due_ns and (next_ns := min(self.due_ns.values())) < end_ns:
            bench.now_ns = max(bench.now_ns, next_ns)  # the load itself takes the unit there
            for kind in [kind for kind, due_ns in self.due_ns.items() if due_ns <= bench.now_ns]:
                self.keep_up(kind, self.loaded[kind])
        bench.wait_until(end_ns)

    def contents(self, kind: Kind) -> set[int]:
        """All that the register may hold. One that is not kept up is taken to have timed out."""
        if kind not in self.loaded:
            return {0}
        bench, data, is_fresh = self._bench, self.loaded[kind], kind in self.due_ns
        if kind is kinds.POSITION:
            return self._with_insertions(data if is_fresh else 0)
        if kind is kinds.OPERATIONAL_STATUS and bench.config["acas"] != "none":
            return {data & ~_ACAS_OPERATING, data | _ACAS_OPERATING}
        if kind is kinds.TARGET_STATE and not is_fresh:
            source, valid = _SELECTED_FLAGS
            cleared = {data & ~(_SELECTED | flags) for flags in (0, source, valid, source | valid)}
            return cleared if bench.applies("EST-017") else {*cleared, data}
        is_cleared = kind in (kinds.SURFACE, kinds.VELOCITY, SQUITTER_STATUS) and not is_fresh
        return {0 if is_cleared else data}

    def _with_insertions(self, data: int) -> set[int]:
        data = data & ~_SSS | self.surveillance_status << 49
        if SQUITTER_STATUS in self.due_ns and self.loaded[SQUITTER_STATUS] & me_bits(3, 3):
            return {data}  # ATS=1
        steps_ft = (25,) if self._bench.config["edition"] == "annex10" else (25, 100)
        fields = (ac_field(ALTITUDE_FT if self.has_altitude else None, each) for each in steps_ft)
        return {data & ~_ACS | (each >> 7 << 6 | each & 0b111111) << 36 for each in fields}


def patterned(kind: Kind, pattern: int) -> int:
    """The first byte stays, since its type code is all that tells the squitters apart."""
    first_byte = 0x50 if kind is kinds.POSITION else USUAL[kind] >> 48
    return first_byte << 48 | pattern
