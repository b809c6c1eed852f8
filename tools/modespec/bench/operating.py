"""From a plan to its folder of results, whatever interrupts it."""

import signal
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any

from modespec.bench.by_hand import ByHand
from modespec.bench.console import Console
from modespec.bench.dialogue import StepByStep, StoppedError, prompt_for_settings
from modespec.bench.document import Document, new_document
from modespec.bench.folder import PAGE, RESULTS, Folder
from modespec.bench.plan import Plan
from modespec.bench.results import VERDICTS
from modespec.bench.resuming import resumed
from modespec.bench.running import Run
from modespec.bench.self_test import self_test
from modespec.bench.stored import read_results
from modespec.bench.watching import traffic_lines
from modespec.bench.wording import result_lines
from modespec.bench.workbench import Finished, Rules, Workbench
from modespec.bench.workers import worker_count
from modespec.inputs.errors import InputError, Location
from modespec.units.interface import Unit


@dataclass(frozen=True)
class Manner:
    resume: bool = False
    step: bool = False
    watch: bool = False
    verbose: bool = False
    jobs: int | None = None


def operate(
    rules: Rules, plan: Plan, named_target: str, folder: Folder, manner: Manner
) -> Document:
    with folder.held():
        return _operate(rules, plan, named_target, folder, manner)


def _operate(
    rules: Rules, plan: Plan, named_target: str, folder: Folder, manner: Manner
) -> Document:
    folder.check()
    if manner.resume and not folder.holds_results:
        raise InputError("holds no results to resume", Location(folder.path))
    earlier = read_results(folder.path / RESULTS) if manner.resume else None
    console = _console(rules, plan, manner)
    with closing(Workbench(rules, plan, partial(_operated, plan, console))) as workbench:
        tried = self_test(rules.project, rules.frames, workbench.instrument)
        document = new_document(workbench, named_target, tried)
        if not _reports_a_pass(document["self_test"], console):
            return document
        kept: dict[str, Finished] = {}
        if earlier:
            document, kept = resumed(earlier, document, folder.path / RESULTS)
        elif place := folder.clear():
            console.say(f"The earlier results are now in {place}")
        is_alone = manner.step or manner.watch or not plan.is_simulated
        run = Run(
            workbench, folder, console, document, 1 if is_alone else manner.jobs or worker_count()
        )
        try:
            with _terminated_as_interrupted():
                run.carry_out(kept)
        except (StoppedError, KeyboardInterrupt) as stop:
            why = str(stop) or "Interrupted."
            console.say(f"{why} What has finished is kept: go on with --resume.")
    folder.write_report(run.document)
    counts = run.document["summary"]
    said = [f"{counts[each]} {each.replace('-', ' ')}" for each in VERDICTS]
    if left := len(plan.procedures) - sum(counts.values()):
        said.append(f"{left} not run")
    print(f"The {plan.set_name} set on {named_target}: {', '.join(said)}")
    if counts["not-applicable"] == len(plan.procedures):
        print("No procedure applies, so nothing was tested")
    print(f"Report: {folder.path / PAGE}")
    return run.document


def _console(rules: Rules, plan: Plan, manner: Manner) -> Console:
    kind = StepByStep if manner.step else Console
    console = kind(plan.procedures, verbose=manner.verbose)

    def watch(exchange: dict[str, Any]) -> None:
        for line in traffic_lines(exchange, rules.frames):
            console.say(line)

    console.watchers += [watch] * manner.watch
    return console


def _operated(plan: Plan, console: Console, unit: Unit) -> Unit:
    if not plan.by_hand or not plan.profile:
        return unit
    return ByHand(unit, partial(prompt_for_settings, console), plan.profile.stated)


def _reports_a_pass(tried: dict[str, Any], console: Console) -> bool:
    if tried["verdict"] == "passed":
        console.say("Self-test passed")
        return True
    print("FAILED  The bench's self-test, so no unit was judged")
    for result in tried["results"]:
        if result["outcome"] != "passed":
            print(f"{'':8}{result_lines(result)[0]}")
    return False


@contextmanager
def _terminated_as_interrupted() -> Iterator[None]:
    """A radio's own handler, which stops it transmitting, is left in place."""
    is_free = signal.getsignal(signal.SIGTERM) == signal.SIG_DFL
    if is_free:
        signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        if is_free:
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
