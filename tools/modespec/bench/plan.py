"""What one run of the bench is to do."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from modespec.bench.faults import Fault
from modespec.bench.path import SignalPath
from modespec.bench.procedure import FULL_CODE, RAMP, RAMP_CODE, Procedure, Value, full_code
from modespec.scenarios.profiles import Profile
from modespec.scenarios.settings import BASE_ADDRESS
from modespec.units.targets import EXEC, RF, SDR

# The EEC note too takes its limits from a MOPS, which sets some that Annex 10 does not.
USUAL_EDITION = "do181e"


@dataclass(frozen=True)
class Plan:
    set_name: str
    procedures: tuple[Procedure, ...]
    target: str = RF
    profile: Profile | None = None
    edition: str | None = None  # only without a profile
    seed: int = 0
    reduced: bool = False
    fault: Fault | None = None
    path: SignalPath = field(default_factory=SignalPath)
    overrides: Mapping[str, Mapping[str, Value]] = field(default_factory=dict)  # by procedure
    by_hand: bool = False  # a person sets the unit's inputs
    serial_number: str | None = None
    registration: str | None = None
    sequence: Mapping[str, Any] | None = None  # what the results say of the file that it came from

    @property
    def is_simulated(self) -> bool:
        return not self.target.startswith((EXEC, SDR))

    @property
    def has_samples(self) -> bool:
        takes_pulses = self.profile and self.profile.takes_pulses and self.target.startswith(EXEC)
        return self.target == RF or self.target.startswith(SDR) or bool(takes_pulses)

    @property
    def on_cable(self) -> bool:
        return self.set_name != RAMP and not self.path.distance_m

    def config_for(self, procedure: Procedure | None) -> dict[str, Any]:
        """Without a profile, the unit is asked to be what the procedure needs."""
        if self.profile:
            return {"address": BASE_ADDRESS, **self.profile.stated}
        usual = {"address": BASE_ADDRESS, "edition": self.edition or USUAL_EDITION, "level": 2}
        return usual | dict(procedure.unit if procedure else {})

    def settings_of(self, procedure: Procedure) -> dict[str, Any]:
        """The unit's inputs when the procedure begins."""
        settings = {"squawk": RAMP_CODE, **procedure.settings}
        if settings["squawk"] == FULL_CODE:
            settings["squawk"] = full_code(on_cable=self.on_cable)
        return settings

    def parameters_of(self, procedure: Procedure) -> dict[str, Value]:
        usual = {
            name: parameter.value_in(self.set_name, reduced=self.reduced)
            for name, parameter in procedure.parameters.items()
        }
        return usual | dict(self.overrides.get(procedure.id, {}))
