"""Speed or height overrides a sensor that shows the ground."""

from itertools import product

from modespec.bench.frames import df
from modespec.bench.procedures.surveillance.capability import check_capability
from modespec.bench.procedures.surveillance.expected import CA_RULES
from modespec.bench.procedures.surveillance.port import Port

_LIMITS = {"radio_altitude_ft": 50, "ground_speed_kt": 100, "airspeed_kt": 100}
_OVERRIDING, _TRUSTING = "GND-003 GND-004", "GND-005"
_LIFTING_S = 5  # for which all-calls may stay inhibited after leaving the ground


def validate_ground(port: Port) -> None:
    """Under DO-181 it depends on the aircraft's category, so a light one is tried too."""
    bench = port.bench
    bench.restart()
    if not bench.config["ground_sensor"]:
        bench.record.note("This unit has no air/ground sensor, and so nothing to validate.")
        return
    categories = [bench.config["aircraft_category"]]
    if bench.config["edition"] != "annex10" and bench.can_configure("aircraft_category"):
        categories = ["heavy", "light"]
    for category in categories:
        with port.step(f"Validation of the ground status, category {category}"):
            bench.restart(aircraft_category=category)
            if any(map(bench.applies, _OVERRIDING.split())):
                _each_case(port, "Speed or height overrides the sensor", _OVERRIDING)
            elif bench.applies(_TRUSTING):
                _each_case(port, "Nothing overrides the sensor", _TRUSTING)
            else:
                bench.record.note("This unit need not validate its ground status.", "INT-GND-002")


def _each_case(port: Port, name: str, rules: str) -> None:
    """Each input is absent, at its limit, or just over it."""
    for excesses in product((None, 0, 1), repeat=len(_LIMITS)):
        inputs = {
            key: None if excess is None else limit + excess
            for (key, limit), excess in zip(_LIMITS.items(), excesses, strict=True)
        }
        port.set(on_ground=True, **inputs)
        on_ground = rules == _TRUSTING or 1 not in excesses
        _read(port, name, rules, f"With {inputs}", on_ground=on_ground)
        if port.bench.applies("GND-009"):
            port.bench.wait(_LIFTING_S)
        check_capability(port, f"{name}: CA", CA_RULES, on_ground=on_ground)
    port.set(on_ground=False, **dict.fromkeys(_LIMITS, 0))
    _read(port, "Low speed and height do not mean the ground", "GND-006", "", on_ground=False)


def _read(port: Port, name: str, rules: str, context: str, *, on_ground: bool) -> None:
    bench, check = port.bench, port.check(f"{name}: FS and VS", rules)
    port.expect(check, bench.uf(4), df(4, FS=int(on_ground)), context)
    port.expect(check, bench.uf(0), df(0, VS=int(on_ground)), context)
