"""What a run reads, hashed before it is read, so that a later edit cannot go unnoticed."""

import hashlib
import json
import os
import shlex
import shutil
import unicodedata
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import modespec
from modespec.inputs.errors import InputError, Location
from modespec.inputs.project import FOLDERS, Project
from modespec.inputs.text_files import read_text

YAML = (".yaml", ".yml")
SUFFIXES = {folder: (".feature",) if folder == "features" else YAML for folder in FOLDERS}
PACKAGE = Path(modespec.__file__).resolve().parent
PROFILE, MUTATION, FIELD, BENCH, UNIT = "profile", "mutation", "field", "bench/", "unit/"

_CODE_SUFFIXES = (".py", ".c", ".h", ".html", ".css", ".js", ".typ")


@dataclass(frozen=True)
class Extra:
    """What a run reads besides the four folders."""

    target: str = "runtime"
    profile: Path | None = None
    mutation: Path | None = None
    reviews: Path | None = None
    field: Path | None = None
    bench: str = ""  # for `sdr:`, its adapter and then its calibration file, as one command
    bench_results: tuple[Path, ...] = ()


@dataclass(frozen=True)
class InputFile:
    path: Path
    sha256: str
    written_ns: int  # never stored: it shows an edit that was undone before the run ended

    @classmethod
    def at(cls, path: Path) -> "InputFile":
        try:
            if path.exists() and not path.is_file():
                raise InputError("must be an ordinary file, to be hashed", Location(path))
            written_ns = path.stat().st_mtime_ns
            return cls(path.absolute(), _content_hash(path), written_ns)
        except OSError as error:
            raise InputError(f"cannot be read: {error.strerror}", Location(path)) from None


@dataclass(frozen=True)
class Inputs:
    project: Project
    extra: Extra
    files: dict[str, InputFile]  # by a name that is the same on every machine
    code_sha256: str

    @property
    def hashes(self) -> dict[str, str]:
        return {name: file.sha256 for name, file in sorted(self.files.items())}

    def require_unchanged(self) -> None:
        advice = "so the results may not be of this input. Nothing was written: run again"
        now = _input_paths(self.project, self.extra)
        for name, before in self.files.items():
            if name not in now or not before.path.is_file():
                raise InputError(f"went during the run, {advice}", Location(before.path))
            if InputFile.at(now[name]) != before:
                if name.startswith(UNIT):
                    advice += " (if the unit itself writes this file, remove it first)"
                raise InputError(f"was written during the run, {advice}", Location(before.path))
        for name, path in now.items():
            # A file that the unit's command names, and that was not there, is its own output.
            if name not in self.files and not name.startswith(UNIT):
                raise InputError(f"appeared during the run, {advice}", Location(path))


def hash_inputs(project: Project, extra: Extra) -> Inputs:
    """Call this before anything is loaded."""
    files = {name: InputFile.at(path) for name, path in _input_paths(project, extra).items()}
    code = {path.relative_to(PACKAGE).as_posix(): _content_hash(path) for path in code_files()}
    return Inputs(project, extra, files, json_hash(code))


def json_hash(value: Any) -> str:
    """The same however the JSON is laid out, and in whatever order its keys are."""
    text = json.dumps(value, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(text.encode()).hexdigest()


def is_single(name: str) -> bool:
    """Whether an input was named by itself, rather than found in a folder."""
    return name in (PROFILE, MUTATION, FIELD) or name.startswith((BENCH, UNIT))


def code_files() -> list[Path]:
    package = Project(PACKAGE)
    found = package.files("", *_CODE_SUFFIXES)
    return [path for path in found if not package.relative(path).startswith("shipped/")]


def _input_paths(project: Project, extra: Extra) -> dict[str, Path]:
    paths = {
        project.relative(path): path
        for folder, suffixes in SUFFIXES.items()
        for path in project.files(folder, *suffixes)
    }
    paths |= {f"reviews/{path.name}": path for path in _review_files(extra.reviews)}
    singles = {PROFILE: extra.profile, MUTATION: extra.mutation, FIELD: extra.field}
    singles |= {f"{BENCH}{n}": path for n, path in enumerate(extra.bench_results, 1)}
    singles |= _unit_files(f"exec:{extra.bench}" if extra.bench else extra.target)
    return _composed(paths) | {name: path for name, path in singles.items() if path}


def _review_files(folder: Path | None) -> Iterable[Path]:
    found = sorted(folder.glob("[!.]*")) if folder else []
    return [path for path in found if path.suffix.lower() in YAML and path.is_file()]


def _composed(paths: Mapping[str, Path]) -> dict[str, Path]:
    """macOS may spell an accented letter in a file's name as two characters."""
    renamed = {unicodedata.normalize("NFC", name): path for name, path in paths.items()}
    return renamed if len(renamed) == len(paths) else dict(paths)


def _unit_files(target: str) -> dict[str, Path]:
    """The program of `exec:`, and each argument that is a file, by its place in the command."""
    try:
        program, *arguments = shlex.split(target.removeprefix("exec:"))
    except ValueError:
        return {}  # opening the unit says what is wrong with the command
    if not target.startswith("exec:"):
        return {}
    found = {f"{UNIT}0": Path(place)} if (place := shutil.which(program)) else {}
    for number, word in enumerate(arguments, 1):
        for path in (Path(word), Path(word.partition("=")[2])):
            if os.path.isfile(path) and not path.is_relative_to("/dev"):  # noqa: PTH113 (never raises)
                found.setdefault(f"{UNIT}{number}", path)
    return found


def _content_hash(path: Path) -> str:
    """Text is hashed as loading sees it, in UTF-8 with LF. Anything else is hashed as it is."""
    with suppress(InputError):
        if "\0" not in (text := read_text(path)):
            return hashlib.sha256(text.encode()).hexdigest()
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
