"""The way from the test set to the unit's antenna, and the corrections for it."""

from dataclasses import dataclass
from typing import Any

from modespec.units.interface import Unit


@dataclass(frozen=True)
class SignalPath:
    cable_loss_db: float = 0.0
    distance_m: float = 0.0  # between two antennas. With none, the cable goes to the unit
    antenna_gain_db: float = 0.0

    def simulated(self) -> dict[str, Any]:
        """The fields of the simulated radio's `Build` that put this path before it."""
        return {}

    def corrected(self, unit: Unit) -> Unit:
        """The unit as if the test set stood at its antenna."""
        return unit
