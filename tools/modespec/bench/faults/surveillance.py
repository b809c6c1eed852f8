"""Faults in what a transponder accepts, and in the codes that it reports."""

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.units.interface import Emission, Request


class _ShortReplyToRr16(Tampered):
    def altered(self, request: Request) -> Request:
        asked = self.interrogation(request)
        if asked and asked.fields.get("RR") == 16:
            return {**request, "frame": self.rebuilt(asked, RR=15)}
        return request


class _NeverCa7(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission:
        frame = self.transmission(item)
        if frame and frame.fields.get("CA") == 7:
            return {**item, "frame": self.rebuilt(frame, CA=5)}
        return item


class _AddressBitIgnored(Tampered):
    _BIT = 1 << 13
    _address = 0

    def altered(self, request: Request) -> Request:
        if request["op"] == "power_on":
            self._address = int(request["config"]["address"], 16)
        asked = self.interrogation(request)
        if asked and asked.overlay == self._address ^ self._BIT:
            return {**request, "frame": self.rebuilt(asked, self._address)}
        return request


class _CrossedBits(Tampered):
    field: str
    pair: int

    def sent(self, item: Emission, request: Request) -> Emission:
        frame = self.transmission(item)
        if frame and ((bits := frame.fields.get(self.field, 0)) & self.pair).bit_count() == 1:
            return {**item, "frame": self.rebuilt(frame, None, **{self.field: bits ^ self.pair})}
        return item


class _CrossedAltitudeBits(_CrossedBits):
    field, pair = "AC", 0b001010_0_000000


class _CrossedIdentityBits(_CrossedBits):
    field, pair = "ID", 0b000000_0_101000


class _AirspeedBitStuck(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission:
        frame = self.transmission(item)
        if frame and frame.fields.get("RI", 0) >= 12:
            return {**item, "frame": self.rebuilt(frame, RI=frame.fields["RI"] - 4)}
        return item


class _NoOneInSixteen(Tampered):
    def altered(self, request: Request) -> Request:
        asked = self.interrogation(request)
        if asked and asked.fields.get("PR") in (4, 12):
            return {**request, "frame": self.rebuilt(asked, PR=asked.fields["PR"] - 1)}
        return request


class _StuckLongParityBit(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission:
        frame = self.transmission(item)
        if frame and frame.number in (20, 21):
            return {**item, "frame": f"{int(frame.hex, 16) & ~1:028X}"}
        return item


class _PiWithoutCl(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission:
        frame = self.transmission(item)
        if frame and frame.number == 11:
            return {**item, "frame": self.rebuilt(frame, frame.overlay % 16)}
        return item


class _ShortSpi(Tampered):
    _DURATION_NS = 16_200_000_000
    _pressed_ns = 0

    def altered(self, request: Request) -> Request:
        if request.get("ident"):
            self._pressed_ns = request["t"]
        return request

    def sent(self, item: Emission, request: Request) -> Emission:
        frame, is_over = self.transmission(item), item["t"] > self._pressed_ns + self._DURATION_NS
        if frame and frame.fields.get("FS") == 5 and is_over:
            return {**item, "frame": self.rebuilt(frame, FS=0)}
        return item


SHORT_REPLY_TO_RR_16 = Fault(
    "short-reply-to-rr-16",
    "It sends long replies from RR=17 up, and not from 16.",
    ("P2", "MOPS-2"),
    _ShortReplyToRr16,
)
NEVER_CA_7 = Fault(
    "never-ca-7", "CA stays 5 through an alert, SPI or a waiting message.", ("MOPS-3",), _NeverCa7
)
ADDRESS_BIT_IGNORED = Fault(
    "address-bit-ignored",
    "It compares only 23 bits of an interrogation's address.",
    ("P9", "MOPS-9"),
    _AddressBitIgnored,
)
CROSSED_ALTITUDE_BITS = Fault(
    "crossed-altitude-bits",
    "C2 and C4 change places in the AC field.",
    ("P10", "MOPS-10"),
    _CrossedAltitudeBits,
)
CROSSED_IDENTITY_BITS = Fault(
    "crossed-identity-bits",
    "B1 and B2 change places in the ID field.",
    ("P11", "MOPS-11"),
    _CrossedIdentityBits,
)
AIRSPEED_BIT_STUCK = Fault(
    "airspeed-bit-stuck",
    "The bit of RI that marks airspeeds over 300 kt is stuck at zero.",
    ("P12", "MOPS-12"),
    _AirspeedBitStuck,
)
NO_ONE_IN_SIXTEEN = Fault(
    "no-one-in-sixteen",
    "Asked to answer one all-call in 16, it answers one in 8.",
    ("P13", "MOPS-13"),
    _NoOneInSixteen,
)
STUCK_LONG_PARITY_BIT = Fault(
    "stuck-long-parity-bit",
    "The last bit of DF20 and DF21 is stuck at zero.",
    ("P1", "MOPS-1"),
    _StuckLongParityBit,
)
PI_WITHOUT_CL = Fault(
    "pi-without-cl",
    "It leaves CL out of PI, as units built before SI codes do.",
    ("P9", "MOPS-8"),
    _PiWithoutCl,
)
SHORT_SPI = Fault("short-spi", "FS drops SPI 10% early.", ("P7", "MOPS-7"), _ShortSpi)
