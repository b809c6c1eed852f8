"""Checks all that a user's procedure would send, before anything is sent."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Any

from modespec.bench.own import notation
from modespec.bench.own.running import run_own
from modespec.bench.own.sampled import swept_unit
from modespec.bench.own.schema import OwnProcedure, Step
from modespec.bench.procedure import CODES_FOR_A_CABLE, Procedure
from modespec.bench.workbench import Rules
from modespec.inputs.errors import InputError, Location
from modespec.inputs.yaml_files import Block, Text
from modespec.units.interface import RefusedError
from modespec.units.requests import Vocabulary

_NOT_BY_REQUEST = ("power_on", "interrogate", "set")
_BY_WIRE = "uplink elm acas acas_sensitivity acas_status status test_interrogation".split()
_IN_HEX = ("frame", "data", "address")
_NOTHING = "none"  # TOML has no null


def own_procedure(
    written: OwnProcedure, table: Block, set_name: str, rules: Rules, *, on_cable: bool
) -> Procedure:
    places = {str(key): key.where for key in table}
    with _blaming(places.get("settings", table.where)):
        settings = _inputs(written.settings, rules, on_cable)
    for name in written.requirements:
        rules.catalogue.linked(Text.at(name, places["requirements"]))
    rules.holds(applies := Text.at(written.applies, places.get("applies", table.where)), {})
    steps = []
    for step, block in zip(written.step, table[Text("step")], strict=True):
        for name in step.requirements:
            rules.catalogue.linked(Text.at(name, block.where))
        with _blaming(block.where):
            steps.append(_checked(step, rules, on_cable))
    return Procedure(
        written.id,
        written.title,
        written.about or "",
        partial(run_own, written.model_copy(update={"step": steps})),
        (set_name,),
        (),
        applies=applies,
        needs_samples=any(step.sweep or step.measure for step in steps),
        settings=settings,
        connections=written.connections or "",
    )


def _checked(step: Step, rules: Rules, on_cable: bool) -> Step:
    if step.inputs is not None:
        return step.model_copy(update={"inputs": _inputs(step.inputs, rules, on_cable)})
    if step.request is not None:
        keys = dict(step.request)
        if (op := keys.pop("op", None)) in _NOT_BY_REQUEST:
            raise ValueError(f"a request cannot be {op}: use a step with set or send")
        Vocabulary(rules.model).happenings(op, keys)
    if step.output is not None:
        return step.model_copy(update={"output": _output(step.output)})
    if step.expect:
        notation.expected(step.expect, rules.frames)
    if step.send:
        first, *others = notation.interrogations(step.send, rules.frames, 1)
        if others and step.kind != "send":
            raise ValueError(f"a step with {step.kind} sends one interrogation, not several")
        if step.sweep:
            swept_unit(step, first)
    return step


def _output(given: Mapping[str, Any]) -> dict[str, Any]:
    if given.get("kind") not in _BY_WIRE:
        raise ValueError(f"an output needs its kind, one of {', '.join(_BY_WIRE)}")
    return {
        str(key): value.upper() if key in _IN_HEX and isinstance(value, str) else value
        for key, value in given.items()
    }


def _inputs(given: Mapping[str, Any], rules: Rules, on_cable: bool) -> dict[str, Any]:
    inputs = {str(key): None if value == _NOTHING else value for key, value in given.items()}
    Vocabulary(rules.model).happenings("set", inputs)
    if inputs.get("squawk") in CODES_FOR_A_CABLE and not on_cable:
        raise ValueError(f"the code {inputs['squawk']} is only for a unit on a cable, off the ramp")
    return inputs


@contextmanager
def _blaming(where: Location) -> Iterator[None]:
    try:
        yield
    except (ValueError, TypeError, RefusedError) as error:
        raise InputError(str(error), where) from None
