"""The way from the test set to the unit's antenna, and the corrections for it."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import log10, pi
from typing import Any

from modespec.inputs.errors import InputError
from modespec.units.interface import Emission, Request, Unit
from modespec.units.rf_build import INTERROGATION_DBM

UPLINK_HZ, DOWNLINK_HZ = 1030e6, 1090e6
MOST_LOSS_DB = 100  # beyond it, the test set's own noise spoils what it measures

_LIGHT_M_PER_S = 299_792_458
_LIMITS = {
    "cable_loss_db": ("the cable loss", 0, 60, "dB"),
    "distance_m": ("the distance", 0, 100, "m"),
    "antenna_gain_db": ("the antenna gain", -20, 30, "dB"),
}


@dataclass(frozen=True)
class SignalPath:
    cable_loss_db: float = 0.0
    distance_m: float = 0.0  # between two antennas. With none, the cable goes to the unit
    antenna_gain_db: float = 0.0  # of both together

    def __post_init__(self) -> None:
        for key, (name, low, high, unit) in _LIMITS.items():
            if not low <= (value := getattr(self, key)) <= high:
                raise InputError(f"{name} must be from {low} to {high} {unit}, not {value:g}")
        if self.antenna_gain_db and not self.distance_m:
            raise InputError("an antenna gain needs the distance between the antennas")
        if (loss_db := self.loss_db(DOWNLINK_HZ)) > MOST_LOSS_DB:
            raise InputError(
                f"this path loses {loss_db:.1f} dB, and the bench measures through {MOST_LOSS_DB} "
                "dB at most: shorten it, or use an antenna with more gain"
            )

    @property
    def delay_ns(self) -> float:
        """Each way, through the air."""
        return 1e9 * self.distance_m / _LIGHT_M_PER_S

    def loss_db(self, frequency_hz: float) -> float:
        """No antenna takes in more than the other sends, however near it is."""
        if not self.distance_m:
            return self.cable_loss_db
        free_space_db = 20 * log10(4 * pi * self.distance_m * frequency_hz / _LIGHT_M_PER_S)
        return self.cable_loss_db + max(free_space_db - self.antenna_gain_db, 0)

    def simulated(self) -> dict[str, Any]:
        """The fields of the simulated radio's `Build` that put this path before it."""
        return {
            "uplink_loss_db": self.loss_db(UPLINK_HZ),
            "downlink_loss_db": self.loss_db(DOWNLINK_HZ),
            "path_delay_ns": self.delay_ns,
        }

    def corrected(self, unit: Unit) -> Unit:
        """The unit as if the test set stood at its antenna."""
        return _Corrected(unit, self) if self.cable_loss_db or self.distance_m else unit


class _Corrected:
    """The bench's time is that at which a signal left the test set, so a unit's own is later."""

    def __init__(self, unit: Unit, path: SignalPath) -> None:
        self._unit, self._delay_ns = unit, path.delay_ns
        self._up_db, self._down_db = path.loss_db(UPLINK_HZ), path.loss_db(DOWNLINK_HZ)

    def request(self, request: Request) -> list[Emission]:
        return [self._heard(item) for item in self._unit.request(self._sent(request))]

    def close(self) -> None:
        self._unit.close()

    def _sent(self, request: Request) -> Request:
        if request["op"] == "interrogate":
            return self._raised({"level_dbm": INTERROGATION_DBM, **request})
        sent = dict(request)
        if "bursts" in sent:
            sent["bursts"] = [self._burst(burst) for burst in sent["bursts"]]
        if "carriers" in sent:
            sent["carriers"] = [self._raised(carrier) for carrier in sent["carriers"]]
        return sent

    def _burst(self, burst: Mapping[str, Any]) -> Mapping[str, Any]:
        sent = {**burst, "pulses": [self._raised(pulse) for pulse in burst["pulses"]]}
        if line := burst.get("suppress"):  # it goes by wire, and must keep its place among pulses
            sent["suppress"] = {**line, "start_ns": line["start_ns"] + self._delay_ns}
        return sent

    def _raised(self, signal: Mapping[str, Any]) -> Mapping[str, Any]:
        return {**signal, "level_dbm": signal["level_dbm"] + self._up_db}

    def _heard(self, item: Emission) -> Emission:
        if item["kind"] == "uplink":
            return {**item, "t": max(item["t"] - round(self._delay_ns), 0)}
        if item["kind"] not in ("reply", "squitter"):
            return item
        heard = self._restored(item, "power_dbm", "other_antenna_dbm")
        heard["t"] = max(item["t"] - round(2 * self._delay_ns), 0)
        if "pulses" in item:
            heard["pulses"] = [self._restored(pulse, "level_dbm") for pulse in item["pulses"]]
        return heard

    def _restored(self, measured: Mapping[str, Any], *powers: str) -> dict[str, Any]:
        known = (key for key in powers if measured.get(key) is not None)
        return {**measured, **{key: round(measured[key] + self._down_db, 2) for key in known}}
