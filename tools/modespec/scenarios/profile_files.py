"""Reads a profile's YAML, JSON or TOML into the same thing: keys and text that know their lines."""

import json
import re
from pathlib import Path
from typing import Any

from modespec.inputs.errors import InputError, Location
from modespec.inputs.text_files import read_text
from modespec.inputs.toml_files import parse_toml
from modespec.inputs.yaml_files import MAX_DEPTH, Block, Text, read_yaml

MAX_CHARACTERS = 20_000

_TOO_DEEP = f"nested deeper than the limit of {MAX_DEPTH} levels"
_BEGINS_AS_TOML = re.compile(r"(?:\s|#.*\n)*+\w+ *=")


def read_profile_file(path: Path) -> Block:
    text = read_text(path)
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"longer than the limit of {MAX_CHARACTERS} characters", Location(path))
    is_toml = path.suffix.lower() == ".toml" or _BEGINS_AS_TOML.match(text)
    document = _read_toml(path, text) if is_toml else _read_yaml_or_json(path, text)
    if not isinstance(document, Block):
        cause = "a profile holds keys and values, such as 'edition: do181e' and 'level: 2'"
        raise InputError(cause, Location(path, 1))
    return document


def _read_yaml_or_json(path: Path, text: str) -> Any:
    try:
        return read_yaml(path)
    except InputError as error:
        # The one thing in JSON that YAML refuses: an escaped surrogate pair.
        if "escape" not in error.cause:
            raise
        try:
            document = json.loads(text, parse_float=str)
        except (ValueError, RecursionError):
            raise error from None
    return _located(document, text.split("\n"), Location(path, 1))


def _read_toml(path: Path, text: str) -> Any:
    document = parse_toml(path, text, parse_float=str)
    return _located(document, text.split("\n"), Location(path, 1))


def _located(value: Any, lines: list[str], where: Location, depth: int = 0) -> Any:
    """A parsed value as `read_yaml` would give it."""
    if depth > MAX_DEPTH:
        raise InputError(_TOO_DEEP, where)
    if isinstance(value, list):
        return [_located(item, lines, where, depth + 1) for item in value]
    if not isinstance(value, dict):
        is_word = value is None or isinstance(value, bool)
        return Text.at(json.dumps(value) if is_word else str(value), where)
    block = Block()
    for key, inner in value.items():
        here = _place_of(key, lines, where)
        # As a number, 0x0F4239 would come out as other digits than were typed.
        if depth == 0 and key.lower() in ("address", "squawk") and isinstance(inner, int):
            raise InputError(f"{key} must be written in quotes", here)
        block[Text.at(key, here)] = _located(inner, lines, here, depth + 1)
    return block


def _place_of(key: str, lines: list[str], after: Location) -> Location:
    """tomllib and json keep no lines, so look for the key."""
    starts = re.compile(rf"""[\s\[]*["']?{re.escape(key)}["']?\s*[=:.\]]""")
    found = (n for n in range(after.line, len(lines) + 1) if starts.match(lines[n - 1]))
    return Location(after.path, next(found, after.line))
