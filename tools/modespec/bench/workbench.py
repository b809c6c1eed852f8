"""Connects to a plan's unit, and runs one procedure at a time on it."""

import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import asdict, astuple
from datetime import UTC, datetime
from functools import cached_property, partial
from pathlib import Path
from typing import Any
from zlib import crc32

from modespec.bench.checks import HopelessError
from modespec.bench.contact import why_out_of_contact
from modespec.bench.frames import Frames
from modespec.bench.plan import Plan
from modespec.bench.procedure import Procedure
from modespec.bench.record import Record
from modespec.bench.results import Verdict
from modespec.bench.station import Conditions, Station
from modespec.bench.statistics import chance_of_at_most
from modespec.bench.traffic import Watched, Watcher
from modespec.inputs.errors import Location
from modespec.inputs.project import Project
from modespec.inputs.yaml_files import Text
from modespec.language import Model
from modespec.language.configuration import settle
from modespec.messages.codec import Codec
from modespec.requirements.catalogue import load_catalogue
from modespec.scenarios.applicability import Applicability
from modespec.scenarios.settings import ALWAYS_SETTABLE
from modespec.units.instrument import ASSUMED, EXACT, Instrument
from modespec.units.interface import InconclusiveError, RefusedError, Unit, UnitFailedError
from modespec.units.targets import RF, open_altered, open_unit

Finished = dict[str, Any]  # one of the `procedures` of results.json

# DO-181D 2.5.3, for all of a procedure's interrogations together. By whether they are Mode S.
_REPLY_SHARES = {True: ("Mode S", "RXS-004", 99), False: ("Mode A/C", "RXS-005 RXS-006", 90)}
_RISK = 1e-5  # of failing a unit that is exactly on that limit


class Rules:
    """What the bench knows of the standards. Of the model it reads only formats and keys."""

    def __init__(self, project: Project, model: Model) -> None:
        self.project, self.model = project, model
        self.catalogue, self.frames = load_catalogue(project), Frames(Codec(model))
        self._applicability = Applicability(project, model, self.catalogue)

    def obliges(self, requirement: str, config: Mapping[str, Any]) -> bool:
        """One that the user's own project lacks is taken to apply."""
        found = self.catalogue.requirements.get(requirement)
        return found is None or self._applicability.holds(found, config)

    def holds(self, expression: str, config: Mapping[str, Any]) -> bool:
        text = expression if isinstance(expression, Text) else Text.at(expression, Location(Path()))
        return self._applicability.condition(text).holds(config)


class Workbench:
    def __init__(
        self, rules: Rules, plan: Plan, operated: Callable[[Unit], Unit] = lambda unit: unit
    ) -> None:
        self.rules, self.plan, self._operated = rules, plan, operated
        self.announce_step: Callable[[str], None] = lambda _: None

    @cached_property
    def target(self) -> Unit:
        plan, rules, fault = self.plan, self.rules, self.plan.fault
        if not plan.is_simulated:
            return open_unit(plan.target, rules.model, rules.project)
        tamper = fault.tamper if fault else None
        build = {**plan.path.simulated(), **(fault.build if fault else {})}
        return open_altered(
            plan.target,
            rules.model,
            rules.project,
            lambda unit: tamper(unit, rules.frames) if tamper else unit,
            build,
        )

    @cached_property
    def unit(self) -> Unit:
        return self._operated(self.plan.path.corrected(self.target))

    @property
    def instrument(self) -> Instrument:
        return getattr(self.target, "instrument", ASSUMED if self.plan.has_samples else EXACT)

    def close(self) -> None:
        if "target" in vars(self):
            self.target.close()

    def why_not_applicable(self, procedure: Procedure) -> str | None:
        config = settle(self.rules.model, self.plan.config_for(procedure))
        if procedure.applies == "false":
            return procedure.about
        if config["device"] != "transponder" and "device" not in procedure.applies:
            return "It is for a Mode S transponder."
        if not self.rules.holds(procedure.applies, config):
            return f"It is for a unit with {procedure.applies}."
        if procedure.needs_samples and not self.plan.has_samples:
            return f"It needs a signal, and this target has only frames: use {RF} or sdr:ARGS."
        return None

    def run(self, procedure: Procedure, watchers: Sequence[Watcher] = ()) -> Finished:
        started, began = datetime.now(UTC), time.monotonic()
        bench = Station(Watched(self.unit, list(watchers)), self._conditions(procedure))
        with self._named(procedure):
            try:
                bench.restart()
                procedure.run(bench)
            except HopelessError as error:
                bench.record.note(str(error))
            except InconclusiveError as error:
                bench.record.unresolved("The procedure", "", f"Not completed: {error}.")
            except (RefusedError, UnitFailedError) as error:
                how = "The unit refused a request: " if isinstance(error, RefusedError) else ""
                bench.record.add("The procedure", "", "failed").detail = f"{how}{error}"
            except (LookupError, TypeError, AttributeError, ValueError, ArithmeticError) as error:
                if self.plan.is_simulated:
                    raise  # our own units send nothing odd, so the fault is the bench's
                bench.record.add("The procedure", "", "failed").detail = (
                    f"It cannot read something that the unit sent by {bench.now_ns / 1e9:.3f} s "
                    f"({type(error).__name__}: {str(error)[:200]}): see the raw data."
                )
        bench.record.step = ""
        _judge_the_whole(bench)
        timing = {"started": started.isoformat(timespec="seconds")}
        timing_s = {"seconds": round(time.monotonic() - began, 2)}
        return self.entry(procedure, bench.record.verdict, "", bench.record) | timing | timing_s

    def why_out_of_contact(self, first: Procedure) -> str | None:
        """With the settings of the first procedure, so that nobody is asked for others."""
        bench = Station(self.unit, self._conditions(first))
        try:
            bench.restart()
            return why_out_of_contact(bench)
        except InconclusiveError:
            return None  # each procedure will say what the test set cannot do
        except RefusedError as error:
            return f"The unit refused a request: {error}"
        except UnitFailedError as error:
            return f"The unit does not speak the unit protocol: {error}"

    def entry(
        self, procedure: Procedure, verdict: Verdict, reason: str, record: Record | None = None
    ) -> Finished:
        record, plan = record or Record(bool), self.plan
        values, config = plan.parameters_of(procedure), plan.config_for(procedure)
        parameters = {
            name: {
                "about": each.about,
                "value": values[name],
                "default": each.value_in(plan.set_name, reduced=False),
                "unit": each.unit,
                "changed": values[name] != each.value_in(plan.set_name, reduced=plan.reduced),
            }
            for name, each in procedure.parameters.items()
        }
        return {
            "id": procedure.id,
            "title": procedure.title,
            "verdict": verdict,
            "reason": reason or _reason(record),
            "about": procedure.about,
            "sources": list(procedure.sources),
            "started": None,
            "seconds": 0,
            "config": settle(self.rules.model, config) | {"seed": self._seed(procedure)},
            "settings": plan.settings_of(procedure),
            "parameters": parameters,
            "requirements": sorted({name for each in record.results for name in each.requirements}),
            "results": [asdict(each) for each in record.results],
            "diagrams": [asdict(each) for each in record.diagrams],
            "tables": [asdict(each) for each in record.tables],
            "notes": [asdict(each) for each in record.notes],
            "exchanges": [asdict(each) for each in record.listed],
            "raw": None,
        }

    def _conditions(self, procedure: Procedure) -> Conditions:
        plan, rules = self.plan, self.rules
        settable = (*plan.profile.configurable, *ALWAYS_SETTABLE) if plan.profile else None
        return Conditions(
            project=rules.project,
            frames=rules.frames,
            instrument=self.instrument,
            set_name=plan.set_name,
            asked_config=plan.config_for(procedure),
            settle=partial(settle, rules.model),
            obliges=rules.obliges,
            configurable=() if plan.by_hand else settable or rules.model.settings,
            settings=plan.settings_of(procedure),
            parameters=plan.parameters_of(procedure),
            seed=self._seed(procedure),
            share=procedure.share,
            reduced=plan.reduced,
            on_cable=plan.on_cable,
            has_samples=plan.has_samples,
            is_wired=not plan.by_hand,
            announce_step=self.announce_step,
            has_one_port=getattr(self.target, "has_one_port", False),
            inputs_early_ns=getattr(self.target, "inputs_early_ns", 0),
            ready_ns=getattr(self.target, "ready_ns", None),
        )

    def _seed(self, procedure: Procedure) -> int:
        """Its own, so that a result does not depend on what ran before."""
        return (self.plan.seed << 30) + (crc32(procedure.id.encode()) >> 2)

    def _named(self, procedure: Procedure) -> AbstractContextManager[object]:
        """A radio keeps to Annex 10's interrogation rates, except inside a named procedure."""
        running = getattr(self.target, "running", None)
        return running(procedure.id) if running else nullcontext()


def _judge_the_whole(bench: Station) -> None:
    """In a short procedure, one lost reply is under 99% and yet no sign of a fault."""
    for is_mode_s, (kind, requirement, least) in _REPLY_SHARES.items():
        hits, trials = astuple(bench.reply_tallies[is_mode_s])
        if hits < trials:
            is_telling = chance_of_at_most(hits, trials, least / 100) < _RISK
            is_judged = is_telling or 100 * hits >= least * trials
            bench.record.ratio(
                f"{kind} replies at first asking",
                requirement,
                hits,
                trials,
                low=least if is_judged else None,
                detail="" if is_judged else f"Too few to tell it from {least}%.",
            )


def _reason(record: Record) -> str:
    for outcome in ("failed", "unresolved"):
        if names := [each.name for each in record.results if each.outcome == outcome]:
            more = f", and {len(names) - 3} more" if len(names) > 3 else ""
            return f"{outcome.capitalize()}: {'; '.join(names[:3])}{more}."
    return "" if record.verdict == "passed" else "Nothing was judged."
