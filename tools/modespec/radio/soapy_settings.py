"""Takes modespec's own keys out of a radio's arguments. The rest go to its driver."""

import math
from dataclasses import dataclass, fields
from typing import Any

from modespec.inputs.errors import InputError, suggestion
from modespec.inputs.quoting import quoted
from modespec.radio.devices import UPLINK_RATES_HZ

_RANGES = {
    "rate_hz": UPLINK_RATES_HZ,
    "rx_gain_db": (-100, 200),
    "tx_gain_db": (0, 200),
    "extra_delay_us": (1000, 1e6),  # no host answers sooner
    "cable_delay_ns": (0, 10_000),
    "lead_us": (100, 1e6),
    "level_dbm": (-100, 0),
    "full_scale_dbm": (-80, 30),
    "reference_ppm": (0, 1000),
    "meter_db": (0, 10),
}
_ONLY_FLAGS = ("conducted", "attenuation", "procedure", "adapter")


@dataclass(frozen=True)
class Settings:
    args: str  # for the driver
    rate_hz: float = 20e6
    rx_gain_db: float | None = None
    tx_gain_db: float = 0  # above the lowest
    rx_antenna: str | None = None
    tx_antenna: str | None = None
    extra_delay_us: float | None = None
    cable_delay_ns: float = 0
    lead_us: float = 10_000
    calibration: str | None = None
    level_dbm: float = -60
    full_scale_dbm: float = -20
    reference_ppm: float = 25  # a plain crystal's error
    meter_db: float = 1  # the error of the calibration's power meter and of the attenuation

    @classmethod
    def of(cls, text: str) -> "Settings":
        known = [each.name for each in fields(cls) if each.name != "args"]
        own: dict[str, Any] = {}
        rest = []
        for pair in filter(str.strip, text.split(",")):
            key, _, value = (part.strip() for part in pair.partition("="))
            if (flag := key.lstrip("-")) in _ONLY_FLAGS:
                raise InputError(f"{flag} is no key of a radio: give --{flag} on the command line")
            if key in own:
                raise InputError(f"the radio's key {key} is given twice")
            if key in known:
                own[key] = _number(key, value) if key in _RANGES else value
            # A driver ignores a key that it does not know, and so would hide a slip of the hand.
            elif hint := suggestion(key[:60], [k for k in known if k[:5] == key[:5]]):
                raise InputError(f"a radio has no key {quoted(key)}{hint}")
            else:
                rest.append(pair.strip())
        if not rest:
            raise InputError("name the radio, as in driver=uhd: `modespec devices` lists them")
        return cls(",".join(rest), **own)


def _number(key: str, text: str) -> float:
    low, high = _RANGES[key]
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not low <= value <= high:
        raise InputError(f"{key} must be a number from {low:.0f} to {high:.0f}, not {quoted(text)}")
    return value
