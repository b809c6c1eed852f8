"""Shows what squitters carried. The project's decoder reads them, and nothing is judged by it."""

import re
from collections.abc import Mapping
from typing import Any

from modespec.bench.frames import Heard
from modespec.bench.procedures.data_link.display import receiver_of, row_of
from modespec.bench.procedures.squitters.kinds import ACQUISITION, Kind
from modespec.bench.results import Table
from modespec.bench.station import Station

_OF_THE_FRAME: tuple[str, ...] = ("frame", "df", "address", "parity", "ca", "capability", "time_s")
_OF_THE_FRAME += ("address_confirmed", "address_kind", "source", "message_type")
_SHORTENED = re.compile(
    r"\b(1090es|acas|adsb|cpr|gnss|gva|ifr|nac|nic|nuc|ra|sda|sil|uat|utc)\b", re.I
)


def show_contents(bench: Station, examples: Mapping[Kind, Heard]) -> None:
    extended = {kind: heard for kind, heard in examples.items() if kind is not ACQUISITION}
    decoded = _decoded(bench, [heard.item["frame"] for heard in extended.values()])
    rows = []
    for (kind, heard), said in zip(extended.items(), decoded, strict=True):
        name = f"{kind.register:02X}, {kind.name}"
        rows.append([name, "ME", f"{heard['ME']:014X}", "hex"])
        rows += ([name, *_row(*each)] for each in said.items() if each[0] not in _OF_THE_FRAME)
    if rows:
        columns = ["Register", "Field", "Value", "Unit"]
        bench.record.tables.append(Table("The first squitter of each type", columns, rows))


def _row(key: str, value: Any) -> list[str]:
    if isinstance(value, bool):
        value = "yes" if value else "no"
    elif isinstance(value, str):
        value = value.replace("_", " ")
    name, text, unit = row_of(key.removesuffix("_m"), value)
    name = _SHORTENED.sub(lambda found: found[0].upper(), name)
    return [name, text, "m" if key.endswith("_m") else unit]


def _decoded(bench: Station, frames: list[str]) -> list[dict[str, Any]]:
    receiver = receiver_of(bench.conditions.project) if frames else None
    if receiver is None:
        return [{} for _ in frames]
    from modespec.surveillance.decoding import Decoder

    return Decoder(receiver[0]).objects(frames)
