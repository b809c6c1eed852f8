"""Every procedure, reduced: the good unit passes it in each edition, and a faulty one fails it."""

import pytest
from bench_runs import rules, run_procedure, troubles

from modespec.bench.catalogue import procedures_of
from modespec.bench.faults import all_faults
from modespec.bench.procedure import SETS
from modespec.bench.record import NOT_OBLIGED

EDITIONS = ("annex10", "do181d", "do181e")
EVERY = [(name, each) for each in SETS for name in procedures_of(each)]
UNUSED = {"MOPS-14", "MOPS-29"}
FOR_A_PERSON = {"MOPS-2.4.2.2.3", "MOPS-3.3.1", "MOPS-3.3.2"}
PARTLY_FOR_A_PERSON = {"MOPS-3.3.15"}
NOT_IN_ANNEX_10 = {"MOPS-38", *(f"MOPS-2.4.2.{each}" for each in ("2.5", 9, 9.1, 9.2, 10))}


def numbered(prefix, *numbers):
    return {f"{prefix}{each}" for each in numbers}


def test_the_sets_hold_what_their_documents_list():
    ramp = (2, 6, *range(9, 14), 17, 35, 51, 52, 53, 57, 58, 62, 66, 71, 72, 75, 77, 85, 86, 87)
    lab = {*range(1, 29), *range(51, 68), *range(71, 88)} - {3, 8, 14}
    assert procedures_of("ramp").keys() == numbered("P", *ramp)
    assert procedures_of("lab").keys() == numbered("P", *lab)
    mops = procedures_of("mops").keys()
    assert mops >= numbered("MOPS-", *range(1, 40), "18A", "21A")
    assert mops >= numbered("MOPS-3.3.", *range(1, 16))
    assert {name.split(".")[3] for name in mops if "2.4.2." in name} == numbered("", *range(1, 13))


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(("name", "set_name"), EVERY)
def test_the_good_unit_passes(name, set_name, edition):
    finished = run_procedure(name, set_name, edition=edition, reduced=True)
    usual = "manual" if name in FOR_A_PERSON | PARTLY_FOR_A_PERSON else "passed"
    if name in UNUSED or (edition == "annex10" and name in NOT_IN_ANNEX_10):
        usual = "not-applicable"
    assert finished["verdict"] == usual, troubles(finished) or finished["reason"]
    catalogue = rules().catalogue
    for result in finished["results"]:
        assert NOT_OBLIGED not in result["detail"], result["name"]
        assert set(result["requirements"]) <= catalogue.requirements.keys()
        if result["outcome"] == "passed":
            assert result["requirements"] or (name, edition) == ("P55", "annex10")  # INT-BTX-005
            assert result["samples"], result["name"]
            assert (result["low"], result["high"]) != (None, None), result["name"]
            assert result["uncertainty"] is not None, result["name"]
    followed = {note["interpretation"] for note in finished["notes"]} - {None}
    assert followed <= catalogue.interpretations.keys()


def catchers():
    return [(fault.name, name) for fault in all_faults().values() for name in fault.caught_by]


@pytest.mark.parametrize(("fault", "name"), catchers())
def test_a_faulty_unit_fails(fault, name):
    finished = run_procedure(name, fault=fault, reduced=True)
    assert finished["verdict"] == "failed"
    assert any(each["requirements"] for each in finished["results"] if each["outcome"] == "failed")


def test_no_procedure_is_one_that_cannot_fail():
    caught = {name for _, name in catchers()}
    assert {name for name, _ in EVERY} - caught == UNUSED | FOR_A_PERSON


@pytest.mark.parametrize(("name", "set_name"), EVERY)
def test_defaults_lie_within_their_own_limits(name, set_name):
    for key, parameter in procedures_of(set_name)[name].parameters.items():
        for reduced in (False, True):
            value = parameter.value_in(set_name, reduced=reduced)
            numbers = value if isinstance(value, tuple) else (value,)
            assert all(parameter.low <= each <= parameter.high for each in numbers), key
