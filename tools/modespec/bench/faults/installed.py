"""Faults of the self-test and monitors, and faults that show once a unit is installed."""

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.bench.frames import Frames
from modespec.units.interface import Emission, Request, Unit


class _FastSelfTest(Tampered):
    def __init__(self, unit: Unit, frames: Frames) -> None:
        super().__init__(unit, frames)
        self._began_ns = 0

    def altered(self, request: Request) -> Request:
        if request["op"] == "self_test":
            self._began_ns = request["t"]
        return request

    def sent(self, item: Emission, request: Request) -> Emission:
        if item["kind"] != "test_interrogation":
            return item
        return {**item, "t": self._began_ns + (item["t"] - self._began_ns) * 94 // 100}


class _BlindMonitor(Tampered):
    def __init__(self, unit: Unit, frames: Frames) -> None:
        super().__init__(unit, frames)
        self._fault = "none"

    def altered(self, request: Request) -> Request:
        self._fault = "none" if request["op"] == "power_on" else request.get("fault", self._fault)
        return request

    def sent(self, item: Emission, request: Request) -> Emission:
        is_missed = item["kind"] == "status" and self._fault == "acquisition_squitter"
        return {**item, "valid": True} if is_missed else item


class _CrossedCodeWires(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission:
        if "code" not in item:
            return item
        return {
            **item,
            "code": item["code"][:2] + "02134657"[int(item["code"][2])] + item["code"][3],
        }


class _DeadAltitudeSwitch(Tampered):
    def altered(self, request: Request) -> Request:
        return (
            {**request, "altitude_reporting": True} if "altitude_reporting" in request else request
        )


class _SquitterAddress(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission:
        frame = self.transmission(item)
        if item["kind"] == "squitter" and frame and frame.number == 11:
            return {**item, "frame": self.rebuilt(frame, AA=frame.fields["AA"] ^ 0x000100)}
        return item


class _ParityAddress(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission:
        frame = self.transmission(item)
        if frame and frame.number == 5:
            return {**item, "frame": self.rebuilt(frame, frame.overlay ^ 1)}
        return item


class _AirspeedStrap(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission:
        frame = self.transmission(item)
        if frame and frame.number == 0 and frame.fields["RI"] >= 8:
            return {**item, "frame": self.rebuilt(frame, RI=frame.fields["RI"] ^ 1)}
        return item


class _OpenGroundSwitch(Tampered):
    def altered(self, request: Request) -> Request:
        return {**request, "on_ground": False} if "on_ground" in request else request


class _HighLimit(Tampered):
    def altered(self, request: Request) -> Request:
        if request["op"] != "power_on" or "mode_ac_limit" not in request["config"]:
            return request
        limit = min(request["config"]["mode_ac_limit"] * 11 // 10, 2_000)
        return {**request, "config": {**request["config"], "mode_ac_limit": limit}}


FAST_SELF_TEST = Fault(
    "fast-self-test",
    "Its self-test interrogates 250 times a second.",
    ("MOPS-2.4.2.9",),
    _FastSelfTest,
)
BLIND_MONITOR = Fault(
    "blind-squitter-monitor",
    "It shows valid when its acquisition squitters have stopped.",
    ("MOPS-2.4.2.9.1", "MOPS-2.4.2.9.2"),
    _BlindMonitor,
)
CROSSED_CODE_WIRES = Fault(
    "crossed-code-wires",
    "The pulses C1 and C2 change places in Modes A and C.",
    ("MOPS-3.3.5", "MOPS-3.3.7"),
    _CrossedCodeWires,
)
DEAD_ALTITUDE_SWITCH = Fault(
    "dead-altitude-switch",
    "Altitude reporting cannot be switched off.",
    ("P53", "MOPS-3.3.6"),
    _DeadAltitudeSwitch,
)
SQUITTER_ADDRESS = Fault(
    "wrong-address-in-squitters",
    "One bit of the address is wrong in its acquisition squitters.",
    ("MOPS-3.3.11",),
    _SquitterAddress,
)
PARITY_ADDRESS = Fault(
    "wrong-address-in-df5",
    "The last bit of the address is wrong on the parity of DF5.",
    ("MOPS-3.3.12",),
    _ParityAddress,
)
AIRSPEED_STRAP = Fault(
    "wrong-airspeed-strap",
    "It reports a maximum airspeed that is one class out.",
    ("MOPS-3.3.13",),
    _AirspeedStrap,
)
OPEN_GROUND_SWITCH = Fault(
    "open-ground-switch",
    "Its air/ground sensor always shows airborne.",
    ("MOPS-3.3.14",),
    _OpenGroundSwitch,
)
HIGH_LIMIT = Fault(
    "high-reply-limit",
    "Its Mode A/C limiter sets in 10% above its setting.",
    ("MOPS-2.4.2.2.5",),
    _HighLimit,
)
