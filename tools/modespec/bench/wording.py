"""Results and settings in words, for the terminal and the report."""

from collections.abc import Mapping
from math import floor, log10
from typing import Any
from unicodedata import category

_SWITCHES = {
    "altitude_reporting": ("Switch altitude reporting off", "Switch altitude reporting on"),
    "on_ground": ("Make the unit sense that it is airborne", "Make the unit sense the ground"),
    "standby": ("Take the unit out of standby", "Put the unit in standby"),
    "reply_inhibit": ("Switch the reply inhibit off", "Switch the reply inhibit on"),
    "ident": ("", "Press IDENT"),
}
_VALUES = {
    "squawk": ("Mode A code", ""),
    "flight_id": ("flight identification", ""),
    "altitude_ft": ("pressure altitude", " ft"),
    "ground_speed_kt": ("ground speed", " kt"),
    "airspeed_kt": ("airspeed", " kt"),
    "radio_altitude_ft": ("radio altitude", " ft"),
}
BY_HAND = (*_SWITCHES, *_VALUES)  # the inputs that a person can set


def has_control(text: str) -> bool:
    return any(category(each) in ("Cc", "Cs") for each in text)


def setting_text(key: str, value: Any) -> str:
    if key in _SWITCHES:
        return _SWITCHES[key][bool(value)]
    name, unit = _VALUES.get(key, (key, ""))
    return f"Remove the {name}" if value is None else f"Set the {name} to {value}{unit}"


def value_text(result: Mapping[str, Any]) -> str:
    """Such as `455.2 ± 3.0 ns`. It has the digits that its uncertainty warrants."""
    value, uncertainty = result["value"], result["uncertainty"]
    if value is None:
        return ""
    if not uncertainty:
        return f"{value:,.10g} {result['unit']}".strip()
    places = max(1 - floor(log10(uncertainty)), 0)
    return f"{value:,.{places}f} ± {uncertainty:,.{places}f} {result['unit']}".strip()


def limits_text(result: Mapping[str, Any]) -> str:
    low, high, unit = result["low"], result["high"], result["unit"]
    if unit == "wrong" and high == 0:
        return "none wrong"
    if low is None and high is None:
        return ""
    if low is None or high is None:
        bound = f"at most {high:,.10g}" if low is None else f"at least {low:,.10g}"
        return f"{bound} {unit}".strip()
    return f"{low:,.10g}{'' if low == high else f' to {high:,.10g}'} {unit}".strip()


def samples_text(result: Mapping[str, Any]) -> str:
    return f"{result['samples']:,} {result['of']}" if result["samples"] else ""


def result_lines(result: Mapping[str, Any]) -> list[str]:
    figures = "; ".join(
        filter(None, (value_text(result), limits_text(result), samples_text(result)))
    )
    cited = f" [{' '.join(result['requirements'])}]" if result["requirements"] else ""
    head = f"{result['outcome']}: {result['name']}{': ' * bool(figures)}{figures}{cited}"
    return [head, *(f"  {line}" for line in (result["detail"], *result["failures"][:3]) if line)]
