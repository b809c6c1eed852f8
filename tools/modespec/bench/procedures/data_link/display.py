"""Shows registers field by field. The receiver model decodes them, and nothing is judged by it."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from modespec.bench.frames import Heard
from modespec.bench.procedures.data_link.contents import AIS_BITS, COMMON_USAGE, IDENTIFICATION
from modespec.bench.procedures.data_link.link import digits
from modespec.bench.results import Table
from modespec.bench.station import Station
from modespec.inputs.errors import InputError
from modespec.inputs.project import Project
from modespec.language import Model
from modespec.messages.codec import Codec, Frame

# The bench knows which register it asked for, so it needs none of the decoder's guesswork.
_DECODED_BY = {
    0x40: "vertical_intention_in",
    0x44: "routine_weather_in",
    0x45: "weather_hazards_in",
    0x50: "track_and_turn_in",
    0x60: "heading_and_speed_in",
}
_UNITS = {
    "_deg_s": "°/s",
    "_deg": "°",
    "_ft": "ft",
    "_fpm": "ft/min",
    "_kt": "kt",
    "_hpa": "hPa",
    "_c": "°C",
    "_percent": "%",
}
_NAMES = {
    "mcp_altitude": "MCP or FCU selected altitude",
    "fms_altitude": "FMS selected altitude",
    "vnav": "VNAV",
    "mach": "Mach number",
    "source": "Source of the data",
}
_FIRST_MB_BIT = 33
_IN_USE = "has_"  # how the fields of register 17 are named

Row = tuple[str, str, str]  # field, value, unit


def show_registers(bench: Station, title: str, replies: Mapping[int, Heard]) -> None:
    rows = [
        [f"{register:02X}", *row]
        for register, heard in replies.items()
        for row in _rows(bench.conditions.project, register, heard)
    ]
    bench.record.tables.append(Table(title, ["Register", "Field", "Value", "Unit"], rows))


def _rows(project: Project, register: int, heard: Heard) -> Iterator[Row]:
    content = heard["MB"]
    yield "MB", digits(content) if content else "empty", "hex" if content else ""
    receiver = receiver_of(project) if content else None
    if receiver is None:
        return
    model, codec = receiver
    if register == IDENTIFICATION and "callsign_in" in model.functions:
        yield row_of("aircraft_identification", codec.call("callsign_in", content % 2**AIS_BITS))
    elif _DECODED_BY.get(register, "") in model.functions:
        yield from (row_of(*each) for each in codec.call(_DECODED_BY[register], content).items())
    else:
        yield from _subfields(model, codec.read(heard.item["frame"]), register)


def _subfields(model: Model, frame: Frame, register: int) -> Iterator[Row]:
    from modespec.surveillance.explaining.contents import layouts_in
    from modespec.surveillance.explaining.fields import fields_of

    said = {"register": f"{register:02X}"}
    if not any(name in model.declarations.formats for name in layouts_in("MB", said)):
        return
    fields = [each for each in fields_of(model, frame, said) if each.name and each.depth]
    for field in fields:
        if min(field.runs)[0] < _FIRST_MB_BIT or field.holds:
            continue
        meaning = field.layout.meaning_of(field.name)
        if register == COMMON_USAGE:
            if field.raw and field.name.startswith(_IN_USE):
                yield f"Register {field.name.removeprefix(_IN_USE)}, {meaning}", "in use", ""
            continue
        name = f"{field.name} ({meaning})" if ":" in meaning else meaning or field.name
        is_a_number = field.width < 8
        value = str(field.raw) if is_a_number else f"{field.raw:0{-(-field.width // 4)}X}"
        yield name[0].upper() + name[1:].replace("_", " "), value, "" if is_a_number else "hex"


def row_of(key: str, value: Any) -> Row:
    suffix = next((each for each in _UNITS if key.endswith(each)), "")
    stem = key.removesuffix(suffix)
    name = _NAMES.get(stem, stem.replace("_", " ").capitalize())
    if value is None:
        return name, "not available", ""
    if isinstance(value, bool):
        return name, "on" if value else "off", ""
    return name, f"{value:g}" if isinstance(value, float) else str(value), _UNITS.get(suffix, "")


@cache
def receiver_of(project: Project) -> tuple[Model, Codec] | None:
    """A user's own project may have none."""
    from modespec.surveillance.explaining.kept_model import kept_receiver_model

    try:
        model = kept_receiver_model(project)
    except InputError:
        return None
    return model, Codec(model)
