"""A unit whose inputs a person sets: each `set` becomes a prompt, for what has changed alone."""

from collections.abc import Callable, Mapping
from typing import Any

from modespec.bench.wording import BY_HAND
from modespec.units.interface import Emission, InconclusiveError, Request, Unit

SETTLING_NS = 20_000_000_000  # outlasts every lockout, alert and reservation
# What `power_on` means by the unit protocol, and what a procedure therefore starts from.
_ASKED_FOR = {"standby": False, "on_ground": False, "altitude_ft": None}
_TAKEN_AS_SO = {  # nobody is asked for these until a procedure has changed them
    "altitude_reporting": True,
    "reply_inhibit": False,
    "flight_id": None,
    "ground_speed_kt": None,
    "airspeed_kt": None,
    "radio_altitude_ft": None,
}
_LEAD_NS = 100_000_000  # for a radio to queue its first burst after a prompt
_ON_THE_AIR = ("wait", "interrogate", "pulses")


class ByHand:
    """Nobody restarts the unit, so `power_on` waits for its timers instead.

    Prompts wait until the bench next needs the unit, so that those of one moment come together.
    """

    def __init__(
        self, unit: Unit, prompt: Callable[[Mapping[str, Any]], None], config: Mapping[str, Any]
    ) -> None:
        self._unit, self._prompt, self._config = unit, prompt, dict(config)
        self._panel: dict[str, Any] = dict(_TAKEN_AS_SO)
        self._wanted: dict[str, Any] = {}
        self._is_starting, self._set_ns = False, 0

    def request(self, request: Request) -> list[Emission]:
        op, keys = request["op"], {k: v for k, v in request.items() if k not in ("t", "op")}
        if op in ("power_on", "set"):
            self._set_ns = request["t"]
        if op == "power_on":
            self._config["seed"] = keys["config"].get("seed", 0)
            self._wanted = {"squawk": keys["config"]["squawk"], **_ASKED_FOR, **_TAKEN_AS_SO}
            self._is_starting = True
            return []
        if op == "set":
            if beyond := sorted(keys.keys() - set(BY_HAND)):
                raise InconclusiveError(f"only an adapter can set {' and '.join(beyond)}")
            self._wanted |= keys
            return []
        if op not in _ON_THE_AIR:
            raise InconclusiveError(f"only an adapter can carry out `{op}`")
        if self._is_starting or self._wanted:
            self._catch_up()
        return self._unit.request(request)

    def close(self) -> None:
        self._unit.close()

    def _catch_up(self) -> None:
        panel, unknown = self._panel, object()
        changes = {k: v for k, v in self._wanted.items() if panel.get(k, unknown) != v}
        is_starting, self._wanted, self._is_starting = self._is_starting, {}, False
        if changes:
            self._prompt(changes)
            panel |= {key: value for key, value in changes.items() if key != "ident"}
        if is_starting:
            self._start_the_clock(0)
            self._unit.request({"t": SETTLING_NS, "op": "wait"})
        if is_starting or changes:
            self._start_the_clock(max(self._set_ns - _LEAD_NS, 0))

    def _start_the_clock(self, t: int) -> None:
        """With no adapter, that is all that `power_on` does. It stood still for the prompt."""
        self._unit.request({"t": t, "op": "power_on", "config": self._config})
