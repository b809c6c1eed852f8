"""The raw data of a procedure: every request, and what the unit answered."""

import gzip
import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import orjson

from modespec.inputs.errors import InputError, Location
from modespec.units.interface import Emission, RefusedError, Request, Unit, UnitFailedError

FORMAT_VERSION = 1

Watcher = Callable[[dict[str, Any]], None]
_LINES_AT_ONCE = 2_000


class Watched:
    """A `wait` in which nothing happens is left out."""

    def __init__(self, unit: Unit, watchers: list[Watcher]) -> None:
        self._unit, self._watchers = unit, watchers

    def request(self, request: Request) -> list[Emission]:
        try:
            out = self._unit.request(request)
        except (RefusedError, UnitFailedError) as error:
            self._tell({"request": request, "error": str(error)})
            raise
        if out or request["op"] != "wait":
            self._tell({"request": request, "out": out})
        return out

    def close(self) -> None:
        self._unit.close()

    def _tell(self, exchange: dict[str, Any]) -> None:
        for watcher in self._watchers:
            watcher(exchange)


@contextmanager
def traffic_file(path: Path, procedure: str, *, has_header: bool = True) -> Iterator[Watcher]:
    header = {"kind": "traffic", "format_version": FORMAT_VERSION, "procedure": procedure}
    lines = [_line(header)] if has_header else []

    def flush() -> None:
        with _writing(path):
            file.write(b"".join(lines))
        lines.clear()

    def keep(exchange: dict[str, Any]) -> None:
        lines.append(_line(exchange))
        if len(lines) >= _LINES_AT_ONCE:
            flush()

    with _writing(path):
        file = gzip.GzipFile(path, "wb", compresslevel=1, mtime=0)
    try:
        yield keep
    finally:
        with _writing(path), file:
            flush()


def _line(document: dict[str, Any]) -> bytes:
    try:
        return orjson.dumps(document, option=orjson.OPT_APPEND_NEWLINE)
    except orjson.JSONEncodeError:  # it takes no number over 64 bits, and no lone surrogate
        return json.dumps(document, separators=(",", ":")).encode() + b"\n"


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}", Location(path)) from None
