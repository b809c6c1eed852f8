"""Runs the front end's model over heard pulses, and gives the interrogations that it finds."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache, partial
from typing import Any

from modespec.language import Model
from modespec.language.configuration import set_up
from modespec.language.engine import Engine, Sent
from modespec.language.evaluation import Situation, evaluate
from modespec.language.types import Int, blank
from modespec.language.values import from_json, to_json
from modespec.signals.uplink import HeardPulse
from modespec.units.requests import fields_writer

# The model's clock runs ahead by this, since an interrogation at power-on began before it.
_HEAD_START_NS = 1_000_000
_KEPT_FRAMES = 256
Interrogation = dict[str, Any]
Blank = tuple[int, int]  # from when until when no pulse leaves the transmitter


class Recogniser:
    """An interrogation is a request of the unit protocol: `t`, `op`, `frame` or `mode`, `antenna`.

    Its `t` is what the reply delay counts from. A Mode A/C-only transponder sees no P4, so for it
    that is always P3.
    """

    def __init__(self, model: Model, engine: Engine) -> None:
        self.model, self.engine = model, engine
        self.late_pulses = 0  # that began before a time which was already settled
        self.suppressions = 0  # that have begun, as a counter on the test point would show
        takes = dict(model.triggers["pulse"].arguments.fields)
        width, level = takes["width_ns"], takes["level_dbm"]
        assert isinstance(width, Int) and isinstance(level, Int) and level.step
        self._widest, self._levels, self._per_db = width.high, level, float(1 / level.step)
        self._frame_of = lru_cache(_KEPT_FRAMES)(partial(from_json, takes["frame"]))
        self._unmodulated = blank(takes["sync_ns"]), blank(takes["frame"])
        self._outputs = {
            name: (str(output.kind), fields_writer(output.record))
            for name, output in model.outputs.items()
        }
        self._bottom, self._top = (from_json(takes["antenna"], each) for each in ("bottom", "top"))
        self._decision_ns = evaluate(model.functions["longest_decision"].body, Situation())
        self._shift = self._now = self._last_pulse = 0
        self.power_on(0, {})

    def power_on(self, t: int, config: Mapping[str, Any]) -> None:
        """`config` has the keys of model/front_end/configuration.yaml."""
        self.engine.power_on(0, set_up(self.model, config))
        self._shift, self._now, self._last_pulse = _HEAD_START_NS - t, 0, 0

    def hear(
        self, bottom: Sequence[HeardPulse], top: Sequence[HeardPulse] = (), origin_ns: int = 0
    ) -> Iterator[Interrogation]:
        """Each antenna's pulses come in order, with their times counted from `origin_ns`.

        A pulse is taken only when all that was found before it has been consumed.
        """
        pulses = [(pulse, self._bottom) for pulse in bottom]
        if top:
            pulses += [(pulse, self._top) for pulse in top]
            pulses.sort(key=lambda each: each[0].start_ns)
        origin, engine, widest = origin_ns + self._shift, self.engine, self._widest
        weakest, strongest = self._levels.low, self._levels.high
        for pulse, antenna in pulses:
            start = origin + round(pulse.start_ns)
            if start < self._now:
                self.late_pulses += 1
                continue
            self._now = self._last_pulse = start
            if sent := engine.advance(start):
                yield from self._requests(sent)
            width, level = round(pulse.width_ns), pulse.level_db * self._per_db
            if width > widest or not weakest <= level <= strongest:
                width, level = min(width, widest), min(max(level, weakest), strongest)
            sync, frame = self._unmodulated
            if pulse.sync_reversal_ns is not None:
                sync = True, min(max(round(pulse.sync_reversal_ns - pulse.start_ns), 0), width)
                frame = self._frame_of(pulse.frame)
            if sent := engine.happen("pulse", (antenna, width, round(level), sync, frame)):
                yield from self._requests(sent)

    def settle(self, until_ns: int | None = None) -> list[Interrogation]:
        """No other pulse begins before this time. By default, none that could join those heard."""
        until = self._last_pulse + self._decision_ns if until_ns is None else until_ns + self._shift
        self._now = max(self._now, until)
        return self._requests(self.engine.advance(self._now))

    def reply_sent(self, until_ns: int) -> None:
        self.engine.happen("reply_sent", (until_ns + self._shift,))

    def squitter_sent(self, until_ns: int) -> None:
        self.engine.happen("squitter_sent", (until_ns + self._shift,))

    def mutual_suppression(self, since_ns: int, until_ns: int) -> list[Blank]:
        shift = self._shift
        sent = self.engine.happen("mutual_suppression", (since_ns + shift, until_ns + shift))
        blanks = [to_json(self.model.outputs[name].record, record) for name, record in sent]
        return [(blank["t"] - shift, blank["until"] - shift) for blank in blanks]

    def _requests(self, sent: Sent) -> list[Interrogation]:
        requests = []
        for name, record in sent:
            kind, write = self._outputs[name]
            if kind == "suppression":
                self.suppressions += 1
                continue
            request = write(record)
            request["t"] -= self._shift
            request["op"] = kind
            requests.append(request)
        return requests
