"""Reading results.json back."""

import json
from functools import reduce
from operator import getitem
from pathlib import Path

import pytest
from bench_documents import results

from modespec.bench import stored
from modespec.bench.stored import read_results
from modespec.inputs.errors import InputError

GONE = object()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_it_is_read_from_its_file_or_folder_as_editors_save_it(tmp_path, encoding):
    document = results() | {"a later key": 1}
    path = tmp_path / "results.json"
    path.write_text(json.dumps(document, indent=1, ensure_ascii=False), encoding, newline="\r\n")
    assert read_results(path) == read_results(tmp_path) == document


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("kind", "audit", "is not the results.json"),
        ("format_version", 2, "needs a newer modespec"),
        ("format_version", True, "should be a whole number"),
        ("created", "yesterday", "at created: should be a time"),
        ("subject.simulated", GONE, "at subject.simulated: field required"),
        ("unit", [], "at unit: input should be a valid dictionary$"),
        ("procedures.0.verdict", "fine", "at procedures.0.verdict"),
        ("procedures.0.raw", "https://example.invalid/x", "at procedures.0.raw"),
        ("procedures.0.results.0.uncertainty", -1, "uncertainty"),
        ("procedures.0.results.0.value", "0", "value"),
        ("procedures.0.tables.0.rows.0", [], "each row should have"),
        ("procedures.1.diagrams.0.series.0.y", [1], "27 x and 1 y"),
        ("procedures.0.results.0.outcome", "failed", "has a failed result"),
        ("procedures.0.results", [], "do not amount to a pass"),
        ("procedures.0.requirements", [], "not those of its results"),
        ("procedures.0.id", "P6", "'P6' is there twice"),
        ("procedures.0.id", "P7", "'P7' was not planned"),
        ("planned", ["P10", "P6", "P2"], "called complete"),
        ("summary.passed", 3, "counts 3 as passed, and there are 2"),
    ],
)
def test_damage_is_named(tmp_path, key, value, cause):
    document = results()
    *steps, last = (int(each) if each.isdigit() else each for each in key.split("."))
    reduce(getitem, steps, document)[last] = value
    if value is GONE:
        del reduce(getitem, steps, document)[last]
    (tmp_path / "results.json").write_text(json.dumps(document))
    with pytest.raises(InputError, match=cause):
        read_results(tmp_path)


def test_a_missing_or_huge_file_is_refused(tmp_path):
    with pytest.raises(InputError, match="cannot be read"):
        read_results(tmp_path)
    with (tmp_path / "results.json").open("wb") as file:
        file.truncate(stored.MAX_BYTES + 1)
    with pytest.raises(InputError, match="limit of 64 MiB"):
        read_results(tmp_path)


def test_the_docs_name_every_key():
    page = (Path(__file__).parents[1] / "docs/bench-results.md").read_text("utf-8")
    run = results("slow-squitters")
    procedure = run["procedures"][1]
    diagram = procedure["diagrams"][0]
    parts = [run, procedure, diagram, diagram["series"][0], diagram["areas"][0]]
    parts += [run[key] for key in ("subject", "unit", "settings", "instrument", "self_test")]
    parts += [procedure[key][0] for key in ("results", "tables", "notes", "exchanges")]
    parts += procedure["parameters"].values()
    assert [key for part in parts for key in part if f"`{key}`" not in page] == []
