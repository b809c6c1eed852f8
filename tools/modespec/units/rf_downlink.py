"""The way of 1090 MHz from a unit to the test set, which knows when to look and not what for."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from modespec.inputs.project import Project
from modespec.language.types import FRAME_BITS, SHORT_FRAME_BITS
from modespec.signals.channel import Channel
from modespec.signals.downlink_windows import WindowDemodulator
from modespec.signals.mode_ac_demodulator import ModeAcDemodulator
from modespec.signals.modulation import Modulator
from modespec.signals.pulse_trains import START, PulseTrain
from modespec.signals.rendering import Samples
from modespec.units.interface import Emission
from modespec.units.recogniser import Blank
from modespec.units.rf_build import FLAWLESS, Build
from modespec.units.rf_bursts import ANTENNAS, stream_seed
from modespec.units.rf_instruments import Port, fronts_near, measurements, pulses_on_the_scope
from modespec.units.rf_misshapen import content_of
from modespec.units.rf_transmitter import SAG, shaped

SAMPLE_NS = 125
RATE_HZ = 1e9 / SAMPLE_NS
CHANNEL = Channel(attenuation_db=50, noise_dbm_per_hz=-150)  # a cable, a pad and an instrument
LOW_POWER_DBM = 34.0  # of a DF19 that asks for it

_PREAMPLIFIER_DB = 20
# Windows lie end to end, and a Mode A/C reply is known by the silence around it.
_BEFORE_NS, _AFTER_NS = 5_000, 7_000
_KEPT_TRANSMISSIONS = 4096
_AT_ONCE = 128
_ON_THE_AIR = ("reply", "squitter")

_Found = tuple[float, dict[str, Any]]  # a time from the start of its window, and what was read


class _Transmission(NamedTuple):
    """All that its pulses depend on. Those that are alike are sampled together."""

    frame: str | None
    code: str
    spi: bool
    antenna: str
    loss_db: float
    blanks: tuple[Blank, ...]  # counted from its first pulse


def channel_of(build: Build) -> Channel:
    """For a weaker signal the test set takes out its pad, and then puts in a preamplifier."""
    beyond_db = max(build.downlink_loss_db - CHANNEL.attenuation_db, 0)
    assert CHANNEL.noise_dbm_per_hz is not None
    return replace(
        CHANNEL,
        attenuation_db=CHANNEL.attenuation_db + beyond_db,
        noise_dbm_per_hz=CHANNEL.noise_dbm_per_hz - min(beyond_db, _PREAMPLIFIER_DB),
        delay_ns=build.path_delay_ns,
    )


class Downlink:
    """Samples lie at multiples of 125 ns of the unit's clock."""

    def __init__(self, project: Project, build: Build = FLAWLESS) -> None:
        self._project, self._build, self._modulator = project, build, Modulator(project)
        self._modulated = lru_cache(_KEPT_TRANSMISSIONS)(self._modulate)
        self._mode_s = WindowDemodulator(project, RATE_HZ)
        self._mode_ac: ModeAcDemodulator | None = None
        self._mode_ac_ns = 0  # how much it has been fed
        self._channels: dict[tuple[str, bool], Channel] = {}
        self._channel, self._seed = CHANNEL, 0
        figure = self._modulator.figure
        self._shortest_frame_ns = SHORT_FRAME_BITS * figure("bit_period")
        self._longest_ns = figure("data_block_start") + FRAME_BITS * figure("bit_period")

    def connect(self, channel: Channel, seed: int) -> None:
        self._channels, self._channel, self._seed = {}, channel, seed
        self._mode_ac, self._mode_ac_ns = None, 0

    def carry(
        self, sent: list[Emission], measure: Collection[str] = (), blanks: Sequence[Blank] = ()
    ) -> list[Emission]:
        """What the test set makes of each transmission, if anything. Other items pass by wire."""
        spans = np.array(blanks, np.int64) if blanks else None
        alike: dict[tuple[Any, ...], list[int]] = {}
        for number, item in enumerate(sent):
            if item["kind"] in _ON_THE_AIR:
                get = item.get
                loss_db = FLAWLESS.power_dbm - LOW_POWER_DBM if get("low_power") else get(SAG, 0)
                cuts = () if spans is None else self._during(spans - item["t"])
                key = get("frame"), get("code"), get("spi"), get("antenna", "bottom"), loss_db, cuts
                alike.setdefault(key, []).append(number)
        heard = list(sent)
        for fields, numbers in alike.items():
            for first in range(0, len(numbers), _AT_ONCE):
                some = numbers[first : first + _AT_ONCE]
                items = self._heard(_Transmission(*fields), [sent[n] for n in some], measure)
                for number, item in zip(some, items, strict=True):
                    heard[number] = item
        return [item for item in heard if item]

    def _during(self, spans: np.ndarray) -> tuple[Blank, ...]:
        inside = spans[(spans[:, 0] < self._longest_ns) & (spans[:, 1] > 0)]
        return tuple((since, until) for since, until in inside.tolist())

    def _heard(
        self, sent: _Transmission, items: list[Emission], measure: Collection[str]
    ) -> list[Emission]:
        """An item that is not heard comes back empty."""
        train, length_ns = self._modulated(sent)
        heard: list[Emission] = [{}] * len(items)
        if not len(train):
            return heard
        channel = self._channel_of(sent.antenna)
        lead_ns = int(channel.delay_ns) - _BEFORE_NS
        starts = [lead_ns - (item["t"] + lead_ns) % SAMPLE_NS for item in items]
        count = (length_ns + _BEFORE_NS + _AFTER_NS) // SAMPLE_NS
        found = self._demodulate(channel.receive_each(train, RATE_HZ, starts, count), count)
        triggers = [starts[number] + at_ns for number, (at_ns, _) in found.items()]
        fronts = dict(zip(found, fronts_near(channel, train, triggers), strict=True))
        for number, item in enumerate(items):
            if (front_ns := fronts.get(number)) is not None:
                content = found[number][1]
            elif seen := self._look_closer(channel, train):
                front_ns, content = seen
            elif number in found:  # too weak for the scope, or its first pulse is missing
                front_ns, content = starts[number] + found[number][0], found[number][1]
            else:
                continue
            t = max(item["t"] + round(front_ns), 0)
            heard[number] = {"t": t, "kind": item["kind"], **content, "antenna": sent.antenna}
            if measure:
                heard[number] |= self._measured(sent, measure)
        return heard

    def _demodulate(self, samples: Samples, count: int) -> dict[int, _Found]:
        """By the number of the window."""
        window_ns = count * SAMPLE_NS
        if window_ns > self._shortest_frame_ns:
            frames = enumerate(self._mode_s.read_many(samples, count))
            return {n: (each.t_ns, {"frame": each.frame}) for n, each in frames if each}
        self._mode_ac = self._mode_ac or ModeAcDemodulator(self._project, RATE_HZ)
        began_ns, self._mode_ac_ns = self._mode_ac_ns, self._mode_ac_ns + len(samples) * SAMPLE_NS
        found: dict[int, _Found] = {}
        for reply in self._mode_ac.feed(samples) + self._mode_ac.finish():
            number, at_ns = divmod(reply.t_ns - began_ns, window_ns)
            found.setdefault(int(number), (at_ns, {"code": reply.code, "spi": reply.spi}))
        return found

    def _look_closer(self, channel: Channel, train: PulseTrain) -> _Found | None:
        """For what misleads the demodulators. Its time counts from when it was sent."""
        starts_ns, widths_ns = pulses_on_the_scope(channel, train)
        content = content_of(starts_ns, widths_ns, self._modulator)
        return (starts_ns[0], content) if content else None

    def _measured(self, sent: _Transmission, wanted: Collection[str]) -> Emission:
        train, other = self._modulated(sent)[0], ANTENNAS[1 - ANTENNAS.index(sent.antenna)]
        pad_db = self._channel.attenuation_db - self._build.downlink_loss_db
        leak = train.moved(gain_db=-self._build.isolation_db)
        return measurements(
            wanted,
            Port(self._channel_of(sent.antenna, measuring=True), train, pad_db),
            Port(self._channel_of(other, measuring=True), leak, pad_db),
            self._modulator.figure("reply_carrier_hz"),
        )

    def _modulate(self, sent: _Transmission) -> tuple[PulseTrain, int]:
        build, modulator = self._build, self._modulator
        power_dbm = build.power_dbm - sent.loss_db
        power_dbm -= build.top_power_loss_db * (sent.antenna == "top")
        if sent.frame:
            train = modulator.mode_s_replies([sent.frame], 0, power_dbm)
        else:
            train = PulseTrain.of(modulator.mode_ac_reply(sent.code, sent.spi, power_dbm))
        train = shaped(train, build)
        rows = train.rows
        for since, until in sent.blanks:
            rows = rows[(rows[:, START] < since) | (rows[:, START] >= until)]
        return PulseTrain(rows), int(train.span_ns[1])

    def _channel_of(self, antenna: str, *, measuring: bool = False) -> Channel:
        """The instruments have their own noise, so that measuring changes no later answer."""
        if (antenna, measuring) not in self._channels:
            seed = stream_seed(self._seed, "instruments" if measuring else "downlink", antenna)
            self._channels[antenna, measuring] = replace(self._channel, seed=seed)
        return self._channels[antenna, measuring]
