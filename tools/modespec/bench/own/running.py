"""Carries out the steps of a user's procedure."""

from modespec.bench.own import notation, sampled
from modespec.bench.own.schema import OwnProcedure, Step
from modespec.bench.station import Station


def run_own(written: OwnProcedure, bench: Station) -> None:
    for number, step in enumerate(written.step, 1):
        if step.inputs is not None:
            bench.set(**step.inputs)
        elif step.request is not None:
            bench.op(**step.request)
        elif step.kind == "wait_s":
            bench.wait(step.wait_s)
        else:
            name = step.name or f"Step {number}"
            bench.conditions.announce_step(name)
            _judge(bench, step, name, " ".join(step.requirements or written.requirements))


def _judge(bench: Station, step: Step, name: str, requirements: str) -> None:
    frames = bench.conditions.frames
    if step.output is not None:
        bench.require_wiring()
        bench.wait(0)
        wanted = step.output.items()
        found = next((each for each in bench.passed_on if wanted <= each.items()), None)
        last = f", and its last items were {bench.passed_on[-3:]}" if bench.passed_on else ""
        said = f"it put out nothing with {step.output}{last}"
        if bench.check(name, requirements, "outputs").that(found is not None, said) and found:
            bench.passed_on.remove(found)
        return
    sent = list(notation.interrogations(str(step.send), frames, bench.address))
    if step.expect is None:
        for asked in sent:
            bench.ask(asked)
        return
    expected = notation.expected(step.expect, frames)
    if step.kind == "send":
        check = bench.check(name, requirements)
        for asked in sent:
            check.expect(asked, expected)
    else:
        carry_out = sampled.sweep if step.sweep else sampled.measure
        carry_out(bench, step, name, requirements, sent[0], expected)
