"""Joins the front end's model to a transponder. It carries messages, and holds no rule."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from modespec.inputs.errors import InputError
from modespec.language import Model
from modespec.language.configuration import set_up
from modespec.language.engine import Engine
from modespec.language.evaluation import Situation, callable_from
from modespec.language.model import POWER_ON
from modespec.language.values import from_json
from modespec.signals.uplink import HeardPulse
from modespec.units.interface import Emission, RefusedError, Request, Unit
from modespec.units.recogniser import Blank, Interrogation, Recogniser

_NOTHING = Situation()
_KEPT_LENGTHS = 4096


class FrontEnd:
    """`hear` and `settle` take the place of the op `interrogate`; `request` takes every other op.

    Each returns what the transponder sent. Nominal interrogations at -40 dBm fare as at frame
    depth, whatever the rate, unless they follow one another within the standard's recovery times.

    An interrogation is found a few microseconds after its `t`. If a request has meanwhile taken
    the transponder's clock further, it is handed over at that time. A measured `t` may also lie
    just past the next request's, which is then made at that `t`: the caller checks `t` itself.
    """

    def __init__(
        self, model: Model, engine: Engine, transponder: Unit, transponder_model: Model
    ) -> None:
        self.recogniser = Recogniser(model, engine)
        self.transponder = transponder
        self._shared = [key for key in model.settings if key in transponder_model.settings]
        self._own = [key for key in model.settings if key not in self._shared]
        airtime = transponder_model.functions["airtime"]
        self._downlink = airtime.arguments[0][1]
        self._airtime = callable_from(airtime)
        self._mode_ac_airtime = callable_from(transponder_model.functions["mode_ac_airtime"])
        self._lengths_ns = lru_cache(_KEPT_LENGTHS)(self._airtime_ns)
        self._now = 0
        self.blanks: list[Blank] = []  # what the latest `suppress` did to the transmitter

    def request(self, request: Request) -> list[Emission]:
        """After `suppress`, hear only the pulses that begin from its `t` on."""
        if request["op"] == POWER_ON:
            return self._power_on(request)
        out = self._ask(request)
        if request["op"] == "suppress":
            t = request["t"]
            self.blanks = self.recogniser.mutual_suppression(t, t + request["duration_ns"])
        return out

    def hear(
        self, bottom: Sequence[HeardPulse], top: Sequence[HeardPulse] = (), origin_ns: int = 0
    ) -> list[Emission]:
        """Each antenna's pulses come in order, with their times counted from `origin_ns`."""
        return self._hand_over(self.recogniser.hear(bottom, top, origin_ns))

    def settle(self, until_ns: int | None = None) -> list[Emission]:
        """No other pulse begins before this time. By default, none that could join those heard."""
        return self._hand_over(self.recogniser.settle(until_ns))

    def close(self) -> None:
        self.transponder.close()

    def _power_on(self, request: Request) -> list[Emission]:
        ours: dict[str, Any] = {}
        if isinstance(config := request.get("config"), Mapping):
            ours, theirs = self._shared_out(config)
            request = {**request, "config": theirs}
        try:
            set_up(self.recogniser.model, ours)  # first, since a refusal must change nothing
        except InputError as error:
            raise RefusedError(str(error)) from None
        out = self.transponder.request(request)
        self._now = request["t"]
        self.recogniser.power_on(self._now, ours)
        return out

    def _shared_out(self, config: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
        """`tuning` also takes the front end's parameters, and the keys that only it has."""
        ours, theirs = {key: config[key] for key in self._shared if key in config}, dict(config)
        if isinstance(config.get("tuning"), Mapping):
            theirs["tuning"] = tuning = dict(config["tuning"])
            parameters = self.recogniser.model.parameters
            ours |= {key: tuning.pop(key) for key in self._own if key in tuning}
            ours["tuning"] = {name: tuning.pop(name) for name in parameters if name in tuning}
        return ours, theirs

    def _hand_over(self, interrogations: Iterable[Interrogation]) -> list[Emission]:
        out: list[Emission] = []
        for interrogation in interrogations:
            sent = self._ask(interrogation)
            for item in sent:
                if item["kind"] == "reply":
                    self.recogniser.reply_sent(item["t"] + self._length_ns(item))
            out += sent
        return out

    def _ask(self, request: Request) -> list[Emission]:
        if request["t"] < self._now:
            request = {**request, "t": self._now}
        out = self.transponder.request(request)
        self._now = request["t"]
        for item in reversed(out):  # any earlier squitter is over
            if item["kind"] == "squitter":
                self.recogniser.squitter_sent(item["t"] + self._length_ns(item))
                break
        return out

    def _length_ns(self, sent: Emission) -> int:
        return self._lengths_ns(sent.get("frame"), sent.get("spi"))

    def _airtime_ns(self, frame: str | None, spi: bool | None) -> int:
        if frame:
            return int(self._airtime(_NOTHING, [from_json(self._downlink, frame)]))
        return int(self._mode_ac_airtime(_NOTHING, [spi]))
