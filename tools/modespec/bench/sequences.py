"""A sequence file: which procedures run, with which parameters. See docs/bench-sequences.md."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from modespec.bench.catalogue import procedures_of
from modespec.bench.overrides import overridden
from modespec.bench.own.loading import own_procedure
from modespec.bench.own.schema import Line, OwnProcedure
from modespec.bench.procedure import Procedure, Value
from modespec.bench.selection import find, is_taken
from modespec.bench.workbench import Rules
from modespec.inputs.errors import InputError, Location
from modespec.inputs.text_files import read_text
from modespec.inputs.toml_files import located_toml
from modespec.inputs.yaml_files import Block, Schema, Text, validate

FORMAT_VERSION = 1
MAX_CHARACTERS = 200_000


class _File(Schema):
    format_version: int = FORMAT_VERSION
    name: Line | None = None
    technician: Line | None = None
    procedures: list[str | int] = []
    keep_order: bool = False
    parameters: dict[str, Any] = {}
    procedure: list[OwnProcedure] = []


@dataclass(frozen=True)
class Sequence:
    known: Mapping[str, Procedure]  # the set's, and the file's own
    listed: tuple[Procedure, ...] = ()
    overrides: Mapping[str, Mapping[str, Value]] = field(default_factory=dict)
    keep_order: bool = False
    about: Mapping[str, Any] | None = None  # for the results


def load_sequence(path: Path, set_name: str, rules: Rules, *, on_cable: bool) -> Sequence:
    text = read_text(path)
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"longer than the limit of {MAX_CHARACTERS:,} characters", Location(path))
    block = located_toml(path, text)
    places = {str(key): key.where for key in block}
    if not block:
        raise InputError("is empty, and should list procedures or parameters", Location(path))
    if block.get(Text("format_version"), FORMAT_VERSION) != FORMAT_VERSION:
        cause = f"this modespec reads format_version {FORMAT_VERSION}: a newer one may read this"
        raise InputError(cause, places["format_version"])
    file, known = validate(block, TypeAdapter(_File), path), dict(procedures_of(set_name))
    own: list[Procedure] = []
    for written, table in zip(file.procedure, block.get(Text("procedure"), []), strict=True):
        if is_taken(written.id, own):
            raise InputError(f"the id {written.id} is taken: choose another", table.where)
        own.append(own_procedure(written, table, set_name, rules, on_cable=on_cable))
    known |= {each.id: each for each in own}
    found = [find(str(each), set_name, known, places["procedures"]) for each in file.procedures]
    listed = tuple({each.id: each for each in found or own}.values())
    if file.parameters and not file.technician:
        cause = (
            'changed parameters need a name beside them: add technician = "YOUR NAME" at the top'
        )
        raise InputError(cause, places["parameters"])
    given = block.get(Text("parameters"), Block())
    overrides = _overrides(given, set_name, known, listed or tuple(known.values()))
    about = {
        "name": file.name or path.stem,
        "technician": file.technician,
        "sha256": sha256(text.encode()).hexdigest(),
    }
    return Sequence(known, listed, overrides, file.keep_order, about)


def _overrides(
    given: Block, set_name: str, known: Mapping[str, Procedure], listed: tuple[Procedure, ...]
) -> dict[str, dict[str, Value]]:
    """What is given for one procedure comes last, and so wins over what is given for all."""
    changes = [(listed, key, value) for key, value in given.items() if not isinstance(value, Block)]
    for name, table in _tables(given):
        procedure = find(name, set_name, known, name.where)
        changes += [((procedure,), key, value) for key, value in table.items()]
    overrides: dict[str, dict[str, Value]] = defaultdict(dict)
    for procedures, key, value in changes:
        for procedure_id, checked in overridden(procedures, key, value, key.where).items():
            overrides[procedure_id][str(key)] = checked
    return dict(overrides)


def _tables(given: Block, prefix: str = "") -> list[tuple[Text, dict[Text, Any]]]:
    """Without quotes, [parameters.MOPS-2.4.2.1] is four tables, one inside another."""
    found = []
    for name, table in given.items():
        if isinstance(table, Block):
            own = {key: value for key, value in table.items() if not isinstance(value, Block)}
            found += [(Text.at(prefix + name, name.where), own)] if own or not table else []
            found += _tables(table, f"{prefix}{name}.")
    return found
