"""What the command line asks of the bench, checked and turned into a plan."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from modespec.bench.catalogue import procedures_of
from modespec.bench.faults import Fault, all_faults
from modespec.bench.path import SignalPath
from modespec.bench.plan import Plan
from modespec.bench.selection import chosen, grouped_by_settings
from modespec.bench.sequences import Sequence, load_sequence
from modespec.bench.wording import has_control
from modespec.bench.workbench import Rules
from modespec.inputs.errors import InputError, Location, suggestion
from modespec.inputs.project import TRANSPONDER
from modespec.inputs.quoting import quoted
from modespec.language.configuration import settle
from modespec.scenarios.profiles import Profile, equipment_in, load_profile
from modespec.units.targets import RF, SDR

MOST_SEED = 2**31 - 1
LONGEST_LABEL = 100


@dataclass(frozen=True)
class Order:
    set_name: str
    names: list[str] = field(default_factory=list)
    target: str = RF
    profile: Path | None = None
    sequence: Path | None = None
    edition: str | None = None
    seed: int = 0
    reduced: bool = False
    fault: str | None = None
    path: SignalPath = field(default_factory=SignalPath)
    has_adapter: bool = False
    serial_number: str | None = None
    registration: str | None = None

    def plan(self, rules: Rules) -> Plan:
        if not 0 <= self.seed <= MOST_SEED:
            raise InputError(f"--seed must be from 0 to {MOST_SEED}")
        if self.profile and self.edition:
            raise InputError("the profile gives the edition: leave out --edition")
        plan = Plan(
            self.set_name,
            (),
            self.target,
            self._profile(rules),
            self.edition and "".join(filter(str.isalnum, self.edition.lower())),
            self.seed,
            self.reduced,
            self._fault(),
            self.path,
            by_hand=self.target.startswith(SDR) and not self.has_adapter,
            serial_number=_label("--serial", self.serial_number),
            registration=_label("--registration", self.registration),
        )
        settle(rules.model, plan.config_for(None))
        _check_the_target(plan)
        sequence = Sequence(procedures_of(self.set_name))
        if self.sequence:
            sequence = load_sequence(self.sequence, self.set_name, rules, on_cable=plan.on_cable)
        known = sequence.known
        procedures = chosen(self.names, self.set_name, known) or [*sequence.listed]
        procedures = procedures or [*known.values()]
        if plan.by_hand and not sequence.keep_order:
            procedures = grouped_by_settings(procedures, plan.settings_of)
        return replace(
            plan, procedures=(*procedures,), overrides=sequence.overrides, sequence=sequence.about
        )

    def _profile(self, rules: Rules) -> Profile | None:
        if self.profile and equipment_in(self.profile, rules.project) != TRANSPONDER:
            raise InputError("the bench tests only a transponder", Location(self.profile))
        return load_profile(self.profile, rules.model) if self.profile else None

    def _fault(self) -> Fault | None:
        if self.fault is None:
            return None
        faults = all_faults()
        if self.fault not in faults:
            hint = suggestion(self.fault[:60], faults) or ": see `modespec bench faults`"
            raise InputError(f"there is no fault {quoted(self.fault)}{hint}")
        return faults[self.fault]


def _check_the_target(plan: Plan) -> None:
    if plan.fault and not plan.is_simulated:
        raise InputError("--fault is planted in a simulated unit: use rf, runtime or model")
    if plan.fault and plan.fault.build and plan.target != RF:
        raise InputError(f"{plan.fault.name} is a fault of the radio: use --target {RF}")
    if plan.path != SignalPath() and not plan.has_samples:
        raise InputError("a cable loss or a distance needs a target with a signal: rf or sdr:ARGS")


def _label(option: str, text: str | None) -> str | None:
    if text is not None and (len(text) > LONGEST_LABEL or has_control(text)):
        raise InputError(f"{option} must be one line of up to {LONGEST_LABEL} characters")
    return text and text.strip()
