"""Compares a dossier with its manifest, and the manifest with the project as it is now."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from modespec.dossier.folder import DRAFT, READY, is_half_moved, locked
from modespec.dossier.input_hashes import (
    BENCH,
    PROFILE,
    UNIT,
    Extra,
    InputFile,
    hash_inputs,
    json_hash,
)
from modespec.dossier.manifest import (
    COUNTEREXAMPLES,
    EVIDENCE,
    MANIFEST,
    Manifest,
    Place,
    read_manifest,
    taken_from,
)
from modespec.dossier.provenance import CODE
from modespec.inputs.errors import InputError, Location
from modespec.inputs.json_files import read_json
from modespec.inputs.project import Project

MAX_STRANGERS = 20
_FAILURES = ("changed", "missing", "appeared", "disagrees", "interrupted")


@dataclass(frozen=True)
class Remark:
    kind: str  # one of _FAILURES, or "not checked", "not ours" or "note"
    text: str

    @property
    def fails(self) -> bool:
        return self.kind in _FAILURES


def verify_outputs(folder: Path) -> tuple[Manifest | None, list[Remark]]:
    """There is no manifest to go by while a killed run has left two dossiers mixed."""
    try:
        if not folder.is_dir():
            raise InputError("there is no such dossier folder", Location(folder))
        with locked(folder, shared=True):
            if is_half_moved(folder):
                text = (
                    "a run stopped while it moved its files in, so old and new may be mixed. "
                    "Run modespec evidence into this folder again"
                )
                return None, [Remark("interrupted", text)]
            if not (folder / MANIFEST).exists():
                cause = f"has no {MANIFEST}, so it cannot be verified: modespec evidence writes one"
                raise InputError(cause, Location(folder))
            manifest = read_manifest(folder / MANIFEST)
            checks = (_outputs, _agreement, _strangers)
            return manifest, [remark for check in checks for remark in check(folder, manifest)]
    except OSError as error:
        where = Location(Path(error.filename) if error.filename else folder)
        raise InputError(f"cannot be read: {error.strerror}", where) from None


def verify_inputs(manifest: Manifest, project: Project, extra: Extra) -> list[Remark]:
    """`extra` says where single inputs are now. The others are sought where they were."""
    inputs = hash_inputs(project, extra)
    remarks = []
    for name in sorted({*manifest.inputs, *inputs.files}):
        file, place = inputs.files.get(name), manifest.places.get(name)
        shown = f"{name} ({place.path})" if place else name
        if place and not file:
            path = _found(place, project)
            if path is None:
                remarks.append(_not_found(name, place))
                continue
            file = InputFile.at(path)
        if file is None:
            remarks.append(Remark("missing", f"input {shown}"))
        elif name not in manifest.inputs:
            remarks.append(Remark("appeared", f"input {shown}"))
        elif file.sha256 != manifest.inputs[name]:
            remarks.append(Remark("changed", f"input {shown}"))
    remarks = [_with_reviews_hint(remark, extra) for remark in remarks]
    tools = manifest.provenance.get("tools")
    if not isinstance(tools, dict) or tools.get(CODE) != f"sha256:{inputs.code_sha256}":
        text = f"made by other code than this modespec's (version {manifest.modespec})"
        remarks.append(Remark("note", f"{text}, so a new run may judge otherwise"))
    return remarks


def _outputs(folder: Path, manifest: Manifest) -> Iterator[Remark]:
    if not manifest.intact:
        yield Remark("changed", f"{MANIFEST} does not match its own hash")
    for name, output in manifest.outputs.items():
        if not (folder / name).exists():
            yield Remark("missing", f"output {name}")
        elif (found := output.compare(folder / name)) == "changed":
            yield Remark("changed", f"output {name}")
        elif found == "line endings":
            yield Remark("note", f"output {name} has other line endings, and the same text")


def _agreement(folder: Path, manifest: Manifest) -> Iterator[Remark]:
    if manifest.provenance.get("inputs_sha256") != json_hash(manifest.inputs):
        yield Remark("disagrees", f"the inputs in {MANIFEST} are not those of the evidence")
    if EVIDENCE not in manifest.outputs:
        yield Remark("disagrees", f"{MANIFEST} does not list {EVIDENCE}")
    if not (folder / EVIDENCE).is_file():
        return
    try:
        expected = taken_from(read_json(folder / EVIDENCE))
    except InputError as error:
        yield Remark("disagrees", str(error))
    except (KeyError, TypeError, AttributeError):
        yield Remark("disagrees", f"{EVIDENCE} lacks what {MANIFEST} repeats from it")
    else:
        if keys := [key for key, value in expected.items() if getattr(manifest, key) != value]:
            yield Remark("disagrees", f"{MANIFEST} and {EVIDENCE} differ in {', '.join(keys)}")


def _strangers(folder: Path, manifest: Manifest) -> Iterator[Remark]:
    found = [*folder.iterdir(), *(folder / COUNTEREXAMPLES).glob("*")]
    names = {path.relative_to(folder).as_posix() for path in found}
    for name in sorted(names & {DRAFT, READY}):
        yield Remark("note", f"{name} was left by a run that was killed; the next run removes it")
    strangers = sorted(names - {*manifest.outputs, MANIFEST, COUNTEREXAMPLES, DRAFT, READY})
    yield from (Remark("not ours", name) for name in strangers[:MAX_STRANGERS])
    if len(strangers) > MAX_STRANGERS:
        yield Remark("not ours", f"and {len(strangers) - MAX_STRANGERS} more")


def _found(place: Place, project: Project) -> Path | None:
    if place.within is None:
        return None
    path = (project.root if place.within == "project" else Path.cwd()) / place.path
    try:
        return path if path.is_file() else None
    except OSError:
        return None


def _not_found(name: str, place: Place) -> Remark:
    """A profile is kept with the project. A report or a program is built, and may not be here."""
    flag = "--target exec:COMMAND" if name.startswith(UNIT) else f"--{name} FILE"
    if name.startswith(BENCH):
        flag = "--bench FILE, once for each run and in the same order"
    if place.within is None:
        why = "was outside the project and the current folder"
    else:
        why = f"is not in the {place.within}"
    kind = "missing" if name == PROFILE and place.within else "not checked"
    return Remark(kind, f"input {name} ({place.path}) {why}: name it with {flag}")


def _with_reviews_hint(remark: Remark, extra: Extra) -> Remark:
    no_folder = extra.reviews is not None and not extra.reviews.is_dir()
    if no_folder and remark.text.startswith("input reviews/"):
        return replace(remark, text=f"{remark.text}: name its folder with --reviews DIR")
    return remark
