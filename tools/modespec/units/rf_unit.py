"""A transponder behind simulated IQ samples: nothing on the air reaches or leaves it otherwise."""

from bisect import bisect_left
from collections.abc import Collection, Mapping
from dataclasses import replace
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
from modespec.units.rf_build import FLAWLESS, INTERROGATION_DBM, Build
from modespec.units.rf_bursts import (
    ANTENNAS,
    MEASURE,
    PULSES,
    SUPPRESSIONS,
    read_level,
    read_measure,
    read_stimulus,
)
from modespec.units.rf_tuner import received

INSTRUMENT = Instrument("simulated samples at 80 Msps", 3, 3, 5, 5e3, 0.1, 0.1, 80e6)
FAINT = Instrument("faint simulated samples at 80 Msps", 6, 6, 10, 1e4, 0.2, 0.2, 80e6)

_FAINT_BEYOND_DB = 85  # of loss on the way to the test set
_KEPT_INTERROGATIONS = 4096
_START = attrgetter("start_ns")


class RfUnit:
    """The channels, one for each direction, take effect at the next `power_on`."""

    def __init__(
        self, project: Project, front_end: FrontEnd, transponder: ModelUnit, build: Build = FLAWLESS
    ) -> None:
        self.uplink_channel: Channel = replace(
            rf_uplink.CHANNEL, attenuation_db=build.uplink_loss_db, delay_ns=build.path_delay_ns
        )
        self.downlink_channel: Channel = rf_downlink.channel_of(build)
        self._build = build
        self.instrument = FAINT if build.downlink_loss_db > _FAINT_BEYOND_DB else INSTRUMENT
        self.now: int | None = None
        self._project, self._front_end, self._transponder = project, front_end, transponder
        self._modulator, self._vocabulary = Modulator(project), Vocabulary(transponder.model)
        self._modulated = lru_cache(_KEPT_INTERROGATIONS)(self._modulate)
        self._config: Mapping[str, Any] = {}
        self._has_top: bool | None = None  # not worked out until it is needed
        self._uplink = rf_uplink.Uplink(project, self.uplink_channel, 0)
        self._downlink = rf_downlink.Downlink(project, build)

    def request(self, request: Request) -> list[Emission]:
        t, op = checked_time(request, self.now), request["op"]
        measure: Collection[str] = ()
        if op != POWER_ON and MEASURE in request:
            measure = read_measure(request[MEASURE])
            request = {key: value for key, value in request.items() if key != MEASURE}
        blanks: list[Blank] = []
        suppressions = self._front_end.recogniser.suppressions
        if op == "interrogate":
            sent = self._once_received(self._interrogate(t, request))
        elif op == PULSES:
            sent, blanks, t = self._pulses(t, request)
            sent = self._once_received(sent)
        else:
            sent = self._front_end.request(self._tuned(request) if op == POWER_ON else request)
            if request.get("low_power") and sent:  # the answer to the request comes last
                sent[-1] = {**sent[-1], "low_power": True}
        if op == POWER_ON:
            self._config, self._has_top = dict(request["config"]), None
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

    def _tuned(self, request: Request) -> Request:
        """With the build's choices for the front end. What is malformed is refused later."""
        config = request.get("config")
        tuning = config.get("tuning", {}) if isinstance(config, Mapping) else None
        if not (self._build.front_end and isinstance(tuning, Mapping)):
            return request
        tuned = {**request["config"], "tuning": {**tuning, **self._build.front_end}}
        return {**request, "config": tuned}

    def _once_received(self, sent: list[Emission]) -> list[Emission]:
        """The model has a frame at its sync phase reversal. On the air it is not yet all there."""
        figure = self._modulator.figure
        for number, item in enumerate(sent):
            if item["kind"] == "uplink":
                chips_ns = 4 * len(item["frame"]) * figure("chip_period")
                sent[number] = {**item, "t": item["t"] + figure("sync_to_first_chip") + chips_ns}
        return sent

    def _interrogate(self, t: int, request: Request) -> list[Emission]:
        keys = tuple(pair for pair in request.items() if pair[0] not in ("t", "op"))
        # What is neither text nor a level is refused, and may be no key of a cache.
        is_plain = all(type(value) in (str, float) for _, value in keys)
        antenna, train, span_ns = (self._modulated if is_plain else self._modulate)(keys)
        heard, origin_ns = self._uplink.carry_burst(t, antenna, train, span_ns)
        sent = self._front_end.hear(heard.get("bottom", ()), heard.get("top", ()), origin_ns)
        return sent + self._front_end.settle() + self._wait(t)

    def _modulate(
        self, pairs: tuple[tuple[str, Any], ...]
    ) -> tuple[str, PulseTrain, tuple[float, float]]:
        keys = dict(pairs)
        level_dbm = read_level(keys.pop("level_dbm", INTERROGATION_DBM), self._build.uplink_loss_db)
        self._vocabulary.happenings("interrogate", keys)  # refuses what the transponder would
        if "frame" in keys:
            train = self._modulator.mode_s_interrogations([keys["frame"]], 0, level_dbm)
        else:
            train = PulseTrain.of(self._modulator.interrogation(keys["mode"], level_dbm))
        antenna = keys.get("antenna", "bottom")
        train = received(train, antenna, self._build, self._modulator)
        return antenna, train, train.span_ns

    def _pulses(self, t: int, request: Request) -> tuple[list[Emission], list[Blank], int]:
        stimulus = read_stimulus(request, self._seed, self._build.uplink_loss_db)
        end = checked_time({"t": t + stimulus.duration_ns, "op": PULSES}, t)
        if self._has_top is None:
            keys = {key: value for key, value in self._config.items() if key != "tuning"}
            self._has_top = settle(self._transponder.model, keys)["diversity"]
        has_top = self._has_top
        if not has_top and "top" in (*stimulus.pulses, *stimulus.carriers):
            raise RefusedError("a unit without diversity has no top antenna")
        for width_ns in {width_ns for _, width_ns in stimulus.suppressions}:
            self._vocabulary.happenings("suppress", {"duration_ns": width_ns})
        trains = {
            antenna: received(train, antenna, self._build, self._modulator)
            for antenna, train in stimulus.pulses.items()
        }
        stimulus = replace(stimulus, pulses=trains)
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
