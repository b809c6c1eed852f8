"""The bench's questions to its operator: settings, and in step-by-step mode what to do next."""

import sys
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from modespec.bench.console import Console
from modespec.bench.overrides import overridden, range_text
from modespec.bench.procedure import Procedure
from modespec.bench.wording import result_lines, setting_text
from modespec.bench.workbench import Finished, Workbench
from modespec.inputs.errors import InputError
from modespec.inputs.quoting import quoted

_LONGEST_ANSWER = 2_000
_ON_A_CABLE = "the test set on the bottom antenna port, and a load on any other"
_ON_THE_RAMP = "the test set coupled to the bottom antenna, and a load in place of any other"


class StoppedError(Exception):
    """The operator has stopped the run, or is not there to answer."""


def ask(console: Console, question: str) -> str:
    console.say(f"{question}, q to stop:")
    line = sys.stdin.readline(_LONGEST_ANSWER) if sys.stdin else ""
    if not line:
        raise StoppedError("The bench needs an answer, and standard input has ended.")
    if line.strip().lower() == "q":
        raise StoppedError("Stopped.")
    return line.strip()


def prompt_for_settings(console: Console, settings: Mapping[str, Any]) -> None:
    for key, value in settings.items():
        console.say(f"  >> {setting_text(key, value)}")
    ask(console, "Enter when that is done")


class StepByStep(Console):
    def approves(self, procedure: Procedure, workbench: Workbench) -> bool:
        plan = workbench.plan
        usual = _ON_A_CABLE if plan.on_cable else _ON_THE_RAMP
        self.say("")
        self.say(f"{procedure.id}: {procedure.title}. {procedure.about}")
        self.say(f"  Connect: {procedure.connections or usual}")
        for key, value in plan.settings_of(procedure).items():
            self.say(f"  {setting_text(key, value)}")
        for name, value in plan.parameters_of(procedure).items():
            each = procedure.parameters[name]
            self.say(f"  {name} = {value}  ({each.about}; {range_text(each)})")
        while answer := ask(self, "Enter to run, s to skip, NAME=VALUE to change a parameter"):
            if answer.lower() == "s":
                return False
            try:
                self.say(f"  {_change(workbench, procedure, answer)}")
            except InputError as error:
                self.say(f"  {error}")
        return True

    def step(self, title: str) -> None:
        ask(self, f"  Next step: {title}. Enter to go on")

    def wants_again(self, finished: Finished) -> bool:
        while answer := ask(self, "Enter for the next, r for the results, a to run it again"):
            if answer.lower() == "a":
                return True
            if answer.lower() == "r":
                for result in finished["results"]:
                    for line in result_lines(result):
                        self.say(f"  {line}")
        return False


def _change(workbench: Workbench, procedure: Procedure, answer: str) -> str:
    """Gives the change in words."""
    name, equals, text = (part.strip() for part in answer.partition("="))
    if not equals:
        raise InputError(f"{quoted(answer)} is none of those")
    try:
        numbers = [float(each) for each in text.strip("[]()").replace(",", " ").split()]
    except ValueError:
        raise InputError(f"{quoted(text)} is not a number") from None
    numbers = [int(each) if each.is_integer() else each for each in numbers]
    given: Any = numbers[0] if len(numbers) == 1 else numbers
    value, plan = overridden([procedure], name, given)[procedure.id], workbench.plan
    own = {**plan.overrides.get(procedure.id, {}), name: value}
    workbench.plan = replace(plan, overrides={**plan.overrides, procedure.id: own})
    return f"{name} is now {value}"
