"""A reading of the model as a unit under test."""

from collections.abc import Mapping
from typing import Any

from modespec.inputs.errors import InputError
from modespec.language import Model
from modespec.language.configuration import set_up
from modespec.language.engine import Engine, Sent
from modespec.language.model import POWER_ON
from modespec.language.types import CLOCK
from modespec.language.values import shown
from modespec.units.interface import Emission, RefusedError, Request
from modespec.units.navigation import NAVIGATE, Navigator, Undo
from modespec.units.requests import Happening, Vocabulary, read_value

LONGEST_WAIT_NS = 24 * 3600 * 10**9  # bounds the size of one answer


def checked_time(request: Request, now: int | None) -> int:
    """The time of a request to a unit whose clock reads `now`, or None while it is off."""
    if type(request) is dict and now is not None and "op" in request:  # the usual case, quickly
        given = request.get("t")
        if type(given) is int and now <= given <= min(now + LONGEST_WAIT_NS, CLOCK.high):
            return given
    if not isinstance(request, Mapping):
        raise RefusedError(f"a request must be an object, not {shown(request)}")
    for key in ("t", "op"):
        if key not in request:
            raise RefusedError(f"a request needs the key {key}")
    t: int = read_value("t", CLOCK, request["t"])
    if request["op"] == POWER_ON:
        return t
    if now is None:
        raise RefusedError("the unit is off: send power_on first")
    if t < now:
        raise RefusedError(f"t goes back from {now} to {t}")
    if t - now > LONGEST_WAIT_NS:
        raise RefusedError("t may advance by at most 24 hours in one request")
    return t


class ModelUnit:
    def __init__(self, model: Model, engine: Engine) -> None:
        self.model = model
        self.engine = engine
        self._vocabulary = Vocabulary(model)
        self._refusable = {event.name for event in model.events if event.refusals}
        self.now: int | None = None
        self._config: Mapping[str, Any] = {}
        self._navigator: Navigator | None = None
        self._declares_navigate = any(event.op == NAVIGATE for event in model.events)

    @property
    def is_navigating(self) -> bool:
        """Whether time must pass through `request`, so that the registers are kept loaded."""
        return self._navigator is not None and self._navigator.progress.fix is not None

    def request(self, request: Request) -> list[Emission]:
        t, op = checked_time(request, self.now), request["op"]
        if op == POWER_ON or self._declares_navigate or not (self._navigator or op == NAVIGATE):
            return self._answer(request, t)
        navigator = self._navigator or Navigator(
            lambda own: self._answer(own, checked_time(own, self.now)),
            self.checkpoint,
            self.model,
            self._config,
        )
        out = navigator.request(t, request)
        self._navigator = navigator
        return out

    def checkpoint(self) -> Undo:
        """What brings the unit back to where it is now, unless it is powered on in between."""
        saved, now, navigator = self.engine.save(), self.now, self._navigator
        progress = navigator.progress if navigator else None

        def undo() -> None:
            self.engine.restore(saved)
            self.now, self._navigator = now, navigator
            if navigator and progress:
                navigator.progress = progress

        return undo

    def close(self) -> None:
        """There is nothing to release."""

    def _answer(self, request: Request, t: int) -> list[Emission]:
        keys = dict(request)
        del keys["t"], keys["op"]
        if request["op"] == POWER_ON:
            sent = self._power_on(t, keys)
        else:
            sent = self._run(t, self._vocabulary.happenings(request["op"], keys))
        self.now = t
        return self._vocabulary.emissions(sent)

    def _power_on(self, t: int, keys: Request) -> Sent:
        if set(keys) != {"config"}:
            raise RefusedError("power_on takes the one key config")
        try:
            sent = self.engine.power_on(t, set_up(self.model, keys["config"]))
        except InputError as error:
            raise RefusedError(str(error)) from None
        self._config, self._navigator = dict(keys["config"]), None
        return sent

    def _run(self, t: int, happenings: list[Happening]) -> Sent:
        refusable = not self._refusable.isdisjoint([event for event, _ in happenings])
        saved = self.engine.save() if refusable else None
        sent = self.engine.advance(t)
        for event, arguments in happenings:
            if refusable and (reason := self.engine.refusal(event, arguments)):
                self.engine.restore(saved)
                raise RefusedError(reason)
            sent += self.engine.happen(event, arguments)
        return sent
