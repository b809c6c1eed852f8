"""Reads a results.json back, and refuses one that is not whole and consistent."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from pydantic import ValidationError

from modespec.bench.document import FORMAT_VERSION, KIND, Document
from modespec.bench.folder import MAX_BYTES, RESULTS
from modespec.bench.results import VERDICTS
from modespec.bench.stored_shape import Run
from modespec.inputs.errors import InputError, Location
from modespec.inputs.json_files import read_json
from modespec.inputs.quoting import quoted


def results_file(path: Path) -> Path:
    try:
        return path / RESULTS if path.is_dir() else path
    except OSError:
        return path  # reading it says what is wrong


def read_results(path: Path) -> Document:
    """`path` is the file or its folder. Keys that a later modespec may add are kept."""
    path = results_file(path)
    document, where = read_json(path, MAX_BYTES), Location(path)
    if document.get("kind") != KIND:
        raise InputError(f"is not the {RESULTS} of `modespec bench`", where)
    version = document.get("format_version")
    if type(version) is not int or version < 1:
        cause = f"its format_version should be a whole number, such as {FORMAT_VERSION}"
        raise InputError(f"{cause}, with no quotes or point", where)
    if version > FORMAT_VERSION:
        cause = f"has format_version {version}, and this modespec reads {FORMAT_VERSION}"
        raise InputError(f"{cause}: it needs a newer modespec", where)
    try:
        Run.model_validate(document)
    except ValidationError as error:
        first = error.errors()[0]
        key = ".".join(quoted(str(step)).strip("'") for step in first["loc"])
        cause = first["msg"].removeprefix("Value error, ").partition(" or instance of")[0]
        raise InputError(f"is damaged at {key}: {cause[0].lower()}{cause[1:]}", where) from None
    for contradiction in _contradictions(document):
        raise InputError(f"contradicts itself: {contradiction}", where)
    return document


def _contradictions(document: Document) -> Iterator[str]:
    planned, procedures = document["planned"], document["procedures"]
    ids, verdicts = [each["id"] for each in procedures], Counter(p["verdict"] for p in procedures)
    for names in (planned, ids):
        yield from (f"{quoted(name)} is there twice" for name, n in Counter(names).items() if n > 1)
    yield from (f"{quoted(name)} was not planned" for name in sorted({*ids} - {*planned}))
    if document["complete"] and len(ids) < len(planned):
        yield f"it is called complete, with {len(ids)} of {len(planned)} procedures"
    for verdict in VERDICTS:
        if (stated := document["summary"].get(verdict)) != verdicts[verdict]:
            yield f"its summary counts {stated} as {verdict}, and there are {verdicts[verdict]}"
    for each in procedures:
        name, outcomes = quoted(each["id"]), {result["outcome"] for result in each["results"]}
        if "failed" in outcomes and each["verdict"] != "failed":
            yield f"{name} has a failed result, and the verdict {each['verdict']}"
        if each["verdict"] == "passed" and ("unresolved" in outcomes or "passed" not in outcomes):
            yield f"the results of {name} do not amount to a pass"
        if set(each["requirements"]) != {n for r in each["results"] for n in r["requirements"]}:
            yield f"the requirements of {name} are not those of its results"
