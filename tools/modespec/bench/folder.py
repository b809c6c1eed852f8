"""The output folder. An earlier run's files are moved aside, and nobody else's are touched."""

import json
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Any

from modespec.bench.document import KIND, Document
from modespec.evidence.output_files import prepare_folder, replace_files
from modespec.inputs.errors import InputError, Location
from modespec.inputs.json_files import read_json

RESULTS, PAGE, PDF, RAW, EARLIER = "results.json", "index.html", "report.pdf", "raw", "earlier"
_IS_OURS = re.compile(rb'\A(\xef\xbb\xbf)?\s*\{\s*"kind":\s*"bench",\s*"format_version":')
_HEAD_BYTES = 256
MAX_BYTES = 64 * 2**20
_MARKS = {
    PAGE: (b'<meta name="generator" content="modespec bench">',),
    PDF: (b"Transponder test report", b"Typst"),
}
_FOREIGN = "is not from an earlier bench run, so it is kept: move it"


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path

    def check(self) -> None:
        """Refuse, before anything is sent, a folder whose files would be in the way."""
        prepare_folder(self.path)
        if not self.holds_results and (present := self._present()):
            raise InputError(f"{_FOREIGN}, or choose another --out", Location(present[0]))
        self.check_report()

    def check_report(self) -> None:
        """Refuse to replace a page or a PDF that the bench did not write."""
        for name, marks in _MARKS.items():
            content = _start(path := self.path / name, MAX_BYTES)
            if os.path.lexists(path) and not all(mark in content for mark in marks):
                raise InputError(_FOREIGN, Location(path))

    @contextmanager
    def held(self) -> Iterator[None]:
        """Two runs in one folder would overwrite each other. The lock ends with the process."""
        prepare_folder(self.path)
        if sys.platform == "win32":
            yield
            return
        import fcntl

        descriptor = None
        try:
            with suppress(OSError):  # some file systems have no locks
                descriptor = os.open(self.path, os.O_RDONLY)
                try:
                    fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
                except BlockingIOError:
                    cause = "another bench run is writing there: choose another --out"
                    raise InputError(cause, Location(self.path)) from None
            yield
        finally:
            if descriptor is not None:
                os.close(descriptor)

    @property
    def holds_results(self) -> bool:
        if _IS_OURS.match(_start(path := self.path / RESULTS, _HEAD_BYTES)):
            return True
        try:  # an editor may have changed its encoding, or the order of its keys
            return path.is_file() and read_json(path, MAX_BYTES).get("kind") == KIND
        except (InputError, OSError):
            return False

    def clear(self) -> Path | None:
        """Gives the folder to which an earlier run has moved."""
        if not (present := self._present()):
            return None
        places = (self.path / EARLIER / str(number) for number in count(1))
        place = next(each for each in places if not each.exists())
        prepare_folder(place)
        try:
            for path in present:
                path.rename(place / path.name)
        except OSError as error:
            raise InputError(f"cannot be moved: {error.strerror}", Location(path)) from None
        return place

    def raw_file(self, procedure: str) -> Path:
        prepare_folder(self.path / RAW)
        return self.path / RAW / f"{procedure}.jsonl.gz"

    def save(self, document: Document) -> None:
        replace_files({self.path / RESULTS: _text(document)})

    def write_report(self, document: Document) -> None:
        from modespec.bench.report import report_page, report_pdf

        replace_files({self.path / PAGE: report_page(document)})
        replace_files({self.path / PDF: report_pdf(document)})

    def _present(self) -> list[Path]:
        """results.json comes last, since it is what marks the others as ours."""
        paths = (self.path / name for name in (PAGE, PDF, RAW, RESULTS))
        return [path for path in paths if path.exists() or path.is_symlink()]


def _start(path: Path, size: int) -> bytes:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(size)
    return b""


def _text(document: Document) -> str:
    """A line for each key and each procedure: quick to write after every one, and to compare."""

    def value(given: Any) -> str:
        if given and given is document["procedures"]:
            return "[\n  " + ",\n  ".join(map(json.dumps, given)) + "\n ]"
        return json.dumps(given)

    lines = (f" {json.dumps(key)}: {value(given)}" for key, given in document.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"
