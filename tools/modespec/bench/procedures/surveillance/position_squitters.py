"""Keeps the airborne position squitter going, to read what the unit itself puts in it."""

from modespec.bench.frames import Heard, df
from modespec.bench.station import SECOND_NS, Station

_POSITION = "58000000000001"
_TYPE_CODE = 11  # of that message
_EXTENDED = df(17)
_RELOAD_NS = SECOND_NS  # the unit clears the register after 2 s


def sends_airborne_position(bench: Station) -> bool:
    """Under Annex 10, a vehicle with no air/ground sensor sends only the surface formats."""
    config = bench.config
    is_vehicle = config["aircraft_category"] == "surface_vehicle" and config["edition"] == "annex10"
    return bool(config["extended_squitter"] and (config["ground_sensor"] or not is_vehicle))


def position_squitters(bench: Station, seconds: float) -> list[Heard]:
    """Those that begin from now on, for so long."""
    start_ns = bench.now_ns
    end_ns = start_ns + round(seconds * SECOND_NS)
    bench.squitters.clear()
    while bench.now_ns < end_ns:
        bench.op("register", number="05", data=_POSITION)
        bench.wait_until(min(bench.now_ns + _RELOAD_NS, end_ns))
    extended = (each for each in bench.squitters if _EXTENDED.matches(each, None, bench.address))
    return [each for each in extended if each.t >= start_ns and each["ME"] >> 51 == _TYPE_CODE]


def surveillance_status_in(squitter: Heard) -> int:
    return squitter["ME"] >> 49 & 0b11


def altitude_in(squitter: Heard) -> int:
    """As an AC field, whose M bit the squitter leaves out."""
    bits = squitter["ME"] >> 36 & 0xFFF
    return bits >> 6 << 7 | bits & 0b111111
