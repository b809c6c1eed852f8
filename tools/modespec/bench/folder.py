"""The output folder. An earlier run's files are moved aside, and nobody else's are touched."""

import json
import re
from itertools import count
from pathlib import Path
from typing import Any

from modespec.bench.document import Document
from modespec.evidence.output_files import prepare_folder, replace_files
from modespec.inputs.errors import InputError, Location

RESULTS, PAGE, PDF, RAW, EARLIER = "results.json", "index.html", "report.pdf", "raw", "earlier"
_IS_OURS = re.compile(rb'\A(\xef\xbb\xbf)?\s*\{\s*"kind":\s*"bench",\s*"format_version":')
_HEAD_BYTES = 256


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path

    def check(self) -> None:
        """Refuse, before anything is sent, a folder whose files would be in the way."""
        prepare_folder(self.path)
        if not self.holds_results and (present := self._present()):
            cause = (
                "is not from an earlier bench run, so it is kept: move it, or choose another --out"
            )
            raise InputError(cause, Location(present[0]))

    @property
    def holds_results(self) -> bool:
        try:
            with (self.path / RESULTS).open("rb") as file:
                return bool(_IS_OURS.match(file.read(_HEAD_BYTES)))
        except OSError:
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


def _text(document: Document) -> str:
    """A line for each key and each procedure: quick to write after every one, and to compare."""

    def value(given: Any) -> str:
        if given and given is document["procedures"]:
            return "[\n  " + ",\n  ".join(map(json.dumps, given)) + "\n ]"
        return json.dumps(given)

    lines = (f" {json.dumps(key)}: {value(given)}" for key, given in document.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"
