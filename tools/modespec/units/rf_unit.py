"""A transponder behind simulated IQ samples: nothing on the air reaches or leaves it otherwise."""

from bisect import bisect_left
from collections.abc import Collection, Mapping
from functools import lru_cache
from operator import attrgetter
from typing import Any

from modespec.inputs.project import Project
from modespec.language.configuration import settle
from modespec.language.model import POWER_ON
from modespec.signals.channel import Channel
from modespec.signals.modulation import Modulator
from modespec.signals.pulse_trains import PulseTrain
from modespec.units import rf_downlink, rf_uplink
from modespec.units.front_end import FrontEnd
from modespec.units.instrument import Instrument
from modespec.units.interface import Emission, RefusedError, Request
from modespec.units.model_unit import ModelUnit, checked_time
from modespec.units.recogniser import Blank
from modespec.units.requests import Vocabulary
from modespec.units.rf_bursts import (
    ANTENNAS,
    MEASURE,
    PULSES,
    SUPPRESSIONS,
    read_measure,
    read_stimulus,
)

INTERROGATION_DBM = -40.0  # of the op `interrogate`
_KEPT_INTERROGATIONS = 4096
_START = attrgetter("start_ns")


class RfUnit:
    """The channels, one for each direction, take effect at the next `power_on`."""

    instrument = Instrument("simulated samples at 80 Msps", 3, 3, 5, 5e3, 0.1, 0.1, 80e6)

    def __init__(self, project: Project, front_end: FrontEnd, transponder: ModelUnit) -> None:
        self.uplink_channel: Channel = rf_uplink.CHANNEL
        self.downlink_channel: Channel = rf_downlink.CHANNEL
        self.now: int | None = None
        self._project, self._front_end, self._transponder = project, front_end, transponder
        self._modulator, self._vocabulary = Modulator(project), Vocabulary(transponder.model)
        self._modulated = lru_cache(_KEPT_INTERROGATIONS)(self._modulate)
        self._config: Mapping[str, Any] = {}
        self._uplink = rf_uplink.Uplink(project, self.uplink_channel, 0)
        self._downlink = rf_downlink.Downlink(project)

    def request(self, request: Request) -> list[Emission]:
        t, op = checked_time(request, self.now), request["op"]
        measure: Collection[str] = ()
        if op != POWER_ON and MEASURE in request:
            measure = read_measure(request[MEASURE])
            request = {key: value for key, value in request.items() if key != MEASURE}
        blanks: list[Blank] = []
        suppressions = self._front_end.recogniser.suppressions
        if op == "interrogate":
            sent = [self._once_received(item) for item in self._interrogate(t, request)]
        elif op == PULSES:
            sent, blanks, t = self._pulses(t, request)
            sent = [self._once_received(item) for item in sent]
        else:
            sent = self._front_end.request(request)
            if request.get("low_power") and sent:  # the answer to the request comes last
                sent[-1] = {**sent[-1], "low_power": True}
        if op == POWER_ON:
            self._config = dict(request["config"])
            self._uplink = rf_uplink.Uplink(self._project, self.uplink_channel, self._seed)
            self._downlink.connect(self.downlink_channel, self._seed)
        self.now = t
        if SUPPRESSIONS in measure:
            count = self._front_end.recogniser.suppressions - suppressions
            sent = [*sent, {"t": t, "kind": SUPPRESSIONS, "count": count}]
            measure = set(measure) - {SUPPRESSIONS}
        return self._downlink.carry(sent, measure, blanks) if sent else sent

    def close(self) -> None:
        self._front_end.close()

    @property
    def _seed(self) -> int:
        return int(self._config.get("seed", 0))

    def _once_received(self, item: Emission) -> Emission:
        """The model has a frame at its sync phase reversal. On the air it is not yet all there."""
        if item["kind"] != "uplink":
            return item
        figure, bits = self._modulator.figure, 4 * len(item["frame"])
        rest_ns = figure("sync_to_first_chip") + bits * figure("chip_period")
        return {**item, "t": item["t"] + rest_ns}

    def _interrogate(self, t: int, request: Request) -> list[Emission]:
        keys = tuple(pair for pair in request.items() if pair[0] not in ("t", "op"))
        # What is not text is refused, and may be no key of a cache.
        is_text = all(type(value) is str for _, value in keys)
        antenna, train, span_ns = (self._modulated if is_text else self._modulate)(keys)
        heard, origin_ns = self._uplink.carry_burst(t, antenna, train, span_ns)
        sent = self._front_end.hear(heard.get("bottom", ()), heard.get("top", ()), origin_ns)
        return sent + self._front_end.settle() + self._wait(t)

    def _modulate(
        self, pairs: tuple[tuple[str, Any], ...]
    ) -> tuple[str, PulseTrain, tuple[float, float]]:
        keys = dict(pairs)
        self._vocabulary.happenings("interrogate", keys)  # refuses what the transponder would
        if "frame" in keys:
            train = self._modulator.mode_s_interrogations([keys["frame"]], 0, INTERROGATION_DBM)
        else:
            train = PulseTrain.of(self._modulator.interrogation(keys["mode"], INTERROGATION_DBM))
        return keys.get("antenna", "bottom"), train, train.span_ns

    def _pulses(self, t: int, request: Request) -> tuple[list[Emission], list[Blank], int]:
        stimulus = read_stimulus(request, self._seed)
        end = checked_time({"t": t + stimulus.duration_ns, "op": PULSES}, t)
        has_top = settle(self._transponder.model, self._config)["diversity"]
        if not has_top and "top" in (*stimulus.pulses, *stimulus.carriers):
            raise RefusedError("a unit without diversity has no top antenna")
        for width_ns in {width_ns for _, width_ns in stimulus.suppressions}:
            self._vocabulary.happenings("suppress", {"duration_ns": width_ns})
        heard, origin_ns = self._uplink.carry(t, stimulus, ANTENNAS if has_top else ANTENNAS[:1])
        channels = [heard.get(antenna, []) for antenna in ANTENNAS]
        sent, blanks, done = self._wait(t), [], [0, 0]
        for start_ns, width_ns in stimulus.suppressions:
            at = t + start_ns
            due = [bisect_left(each, at - origin_ns, key=_START) for each in channels]
            bottom, top = (each[a:b] for each, a, b in zip(channels, done, due, strict=True))
            sent += self._front_end.hear(bottom, top, origin_ns) + self._front_end.settle(at)
            sent += self._front_end.request({"t": at, "op": "suppress", "duration_ns": width_ns})
            blanks += self._front_end.blanks
            done = due
        sent += self._front_end.hear(channels[0][done[0] :], channels[1][done[1] :], origin_ns)
        return sent + self._front_end.settle() + self._wait(end), blanks, end

    def _wait(self, t: int) -> list[Emission]:
        """An interrogation that was heard has taken the transponder there already."""
        is_there = self._transponder.now is not None and self._transponder.now >= t
        return [] if is_there else self._front_end.request({"t": t, "op": "wait"})
