"""TOML with its own types, whose keys and tables know their lines."""

import re
import tomllib
from pathlib import Path
from typing import Any

from modespec.inputs.errors import InputError, Location
from modespec.inputs.yaml_files import MAX_DEPTH, Block, Text

_TOO_DEEP = f"nested deeper than the limit of {MAX_DEPTH} levels"


def parse_toml(path: Path, text: str, **options: Any) -> dict[str, Any]:
    try:
        return tomllib.loads(text, **options)
    except RecursionError:
        raise InputError(_TOO_DEEP, Location(path)) from None
    except ValueError as error:
        cause, _, position = str(error).partition(" (at ")
        line = re.match(r"line (\d+)", position)
        where = Location(path, int(line[1]) if line else text.rstrip().count("\n") + 1)
        if re.search("[\u2018\u2019\u201c\u201d]", text.split("\n")[where.line - 1]):
            cause += ": use straight quotes"
        raise InputError(f"not valid TOML: {cause}", where) from None


def located_toml(path: Path, text: str) -> Block:
    document: Block = _Locator(path, text).located(parse_toml(path, text), 0)
    return document


class _Locator:
    """tomllib keeps no lines, but it keeps the order, so each key is looked for from the last."""

    def __init__(self, path: Path, text: str) -> None:
        self._path, self._text = path, re.sub(r"(?m)^[ \t]*#.*", "", text)
        self._at, self._line = 0, 1

    def located(self, value: Any, depth: int) -> Any:
        where = Location(self._path, self._line)
        if depth > MAX_DEPTH:
            raise InputError(_TOO_DEEP, where)
        if isinstance(value, list):
            return [self.located(each, depth + 1) for each in value]
        if not isinstance(value, dict):
            return value
        block = Block()
        for key, inner in value.items():
            found = Text.at(key, self._next(key))
            block[found] = self.located(inner, depth + 1)
        block.where = next((key.where for key in block), where)
        block.last_line = self._line
        return block

    def _next(self, key: str) -> Location:
        written = re.compile(rf"""(?<![\w-]){re.escape(key)}["']?[ \t]*[=.\]]""")
        if found := written.search(self._text, self._at):
            self._line += self._text.count("\n", self._at, found.end())
            self._at = found.end()
        return Location(self._path, self._line)
