"""What every unit under test offers, and the ways in which a request can go wrong."""

from collections.abc import Mapping
from typing import Any, Protocol

Request = Mapping[str, Any]
Emission = dict[str, Any]

UNREADABLE = "????"  # the `code` that a test set gives to pulses which are no reply of any kind


class RefusedError(Exception):
    """The unit answered with `error`, and is as it was before the request."""


class UnitFailedError(Exception):
    """The unit hung, died or broke the protocol. The next `power_on` starts it afresh."""


class InconclusiveError(UnitFailedError):
    """The test set, not the unit, is why there is no answer."""


class UnheardError(InconclusiveError):
    """The unit was transmitting, and may have missed this interrogation."""


class Unit(Protocol):
    def request(self, request: Request) -> list[Emission]:
        """Send one request and return the `out` of its answer."""

    def close(self) -> None: ...
