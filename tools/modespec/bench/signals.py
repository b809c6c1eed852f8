"""A signal: named pulses for one antenna, which a procedure bends out of their nominal shape."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from modespec.signals.pulses import Pulse


@dataclass(frozen=True)
class Signal:
    """Times count from a trial's zero. A method that takes names changes all pulses without any."""

    pulses: Mapping[str, Pulse]
    antenna: str = "bottom"

    def __getitem__(self, name: str) -> Pulse:
        return self.pulses[name]

    def changed(self, *names: str, **fields: Any) -> "Signal":
        """With these fields of `Pulse`, such as `width_ns`."""
        changed = {name: replace(self[name], **fields) for name in names or self.pulses}
        return replace(self, pulses={**self.pulses, **changed})

    def moved(self, by_ns: float, *names: str) -> "Signal":
        moved = {
            name: replace(self[name], start_ns=self[name].start_ns + by_ns)
            for name in names or self.pulses
        }
        return replace(self, pulses={**self.pulses, **moved})

    def only(self, *names: str) -> "Signal":
        return replace(self, pulses={name: self[name] for name in names})

    def plus(self, name: str, pulse: Pulse) -> "Signal":
        return replace(self, pulses={**self.pulses, name: pulse})

    def on(self, antenna: str) -> "Signal":
        return replace(self, antenna=antenna)

    @property
    def start_ns(self) -> float:
        return min(pulse.start_ns for pulse in self.pulses.values())

    @property
    def end_ns(self) -> float:
        return max(pulse.end_ns for pulse in self.pulses.values())

    def burst(self, **timing: Any) -> dict[str, Any]:
        """As the op `pulses` takes it."""
        pulses = [
            {
                "start_ns": pulse.start_ns,
                "width_ns": pulse.width_ns,
                "level_dbm": round(pulse.level_dbm, 3),
                "rise_ns": pulse.rise_ns,
                "fall_ns": pulse.fall_ns,
                "offset_hz": pulse.offset_hz,
                "phase_deg": pulse.phase_deg,
                "reversals_ns": list(pulse.reversals_ns),
                "antenna": self.antenna,
            }
            for pulse in self.pulses.values()
        ]
        return {"pulses": pulses, **timing}
