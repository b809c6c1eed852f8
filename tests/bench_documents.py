"""A real results.json, for the tests of what is made from one."""

import json
from contextlib import closing
from dataclasses import replace
from functools import cache

from bench_runs import rules

from modespec.bench.catalogue import procedures_of
from modespec.bench.document import new_document, with_finished
from modespec.bench.faults import all_faults
from modespec.bench.plan import Plan
from modespec.bench.record import Record
from modespec.bench.workbench import Workbench

MARKUP = '</td><script>alert(1)</script> #panic("x") *b* & <svg onload=alert(2)>'


def results(fault=None):
    """P10 and P6 of the ramp set, reduced. Each call gives a copy of its own."""
    return json.loads(_text(fault))


def as_a_whole_real_run(document):
    document["subject"] |= {"simulated": False, "target": "exec:unit", "description": "XPDR-1"}
    document["settings"]["reduced"], document["omitted"] = False, []
    return document


@cache
def _text(fault):
    chosen = tuple(procedures_of("ramp")[name] for name in ("P10", "P6"))
    plan = Plan("ramp", chosen, "runtime", reduced=True, serial_number="0017")
    plan = replace(plan, fault=all_faults()[fault] if fault else None)
    self_test = Record(bool)
    self_test.measure("A reference", "", 1, "ns", high=3, uncertainty=0, samples=1, of="tries")
    with closing(Workbench(rules(), plan)) as workbench:
        finished = {each.id: workbench.run(each) for each in chosen}
        document = new_document(workbench, "runtime", self_test)
    return json.dumps(with_finished(document, finished, rules().catalogue))
