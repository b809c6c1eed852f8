"""What lies between a transmitter and a receiver's samples."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from modespec.signals.channel_interference import Interference
from modespec.signals.channel_noise import Noise
from modespec.signals.pulse_trains import LEVEL, OFFSET, Pulses, PulseTrain
from modespec.signals.rendering import Samples, Window, render, render_windows
from modespec.signals.rendering_edges import FILTER_REACH


@dataclass(frozen=True)
class Echo:
    """A second path, counted from the direct one."""

    delay_ns: float
    gain_db: float
    phase_deg: float = 0.0


@dataclass(frozen=True)
class ReceiveFilter:
    """A Butterworth band-pass. It weakens a pulse by its gain at the carrier, and keeps its shape.

    The defaults give the 3 dB bandwidth that do181d 2.2.2.3 advises, and the skirts it requires.
    """

    bandwidth_hz: float = 6e6
    order: int = 4

    def gain_db(self, offset_hz: Any) -> Any:
        return -10 * np.log10(1 + (2 * offset_hz / self.bandwidth_hz) ** (2 * self.order))


@dataclass(frozen=True, kw_only=True)
class Channel:
    """The path changes the wanted pulses. Interference and noise are given as they arrive."""

    noise_dbm: float | None = None  # in a band as wide as the sample rate
    noise_dbm_per_hz: float | None = None
    attenuation_db: float = 0.0
    delay_ns: float = 0.0
    offset_hz: float = 0.0
    echoes: Sequence[Echo] = ()
    interference: Sequence[Interference] = ()
    receive_filter: ReceiveFilter | None = None
    bandwidth_hz: float | None = None  # as in `render`
    seed: int = 0
    _noise: Noise = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        if self.noise_dbm is not None and self.noise_dbm_per_hz is not None:
            raise ValueError("give the noise as a floor or as a density, not both")
        object.__setattr__(self, "_noise", Noise(self.seed))

    def carry(self, pulses: Pulses) -> PulseTrain:
        """The wanted pulses as they arrive, with their echoes."""
        direct = PulseTrain.of(pulses)
        if self.delay_ns or self.attenuation_db or self.offset_hz:
            direct = direct.moved(self.delay_ns, -self.attenuation_db, self.offset_hz)
        echoes = [direct.moved(e.delay_ns, e.gain_db, 0, e.phase_deg) for e in self.echoes]
        return PulseTrain.joined([direct, *echoes]) if echoes else direct

    def receive(self, pulses: Pulses, rate_hz: float, start_ns: float, count: int) -> Samples:
        """Like `render`. The noise goes on from where the last call left it."""
        arriving = self.carry(pulses)
        if self.interference and rate_hz > 0:
            margin = 1e9 * (FILTER_REACH + 1) / (self.bandwidth_hz or rate_hz)
            window = (start_ns - margin, start_ns + 1e9 * count / rate_hz + margin)
            others = (
                source.during(*window, seed=self.seed + (number << 40))
                for number, source in enumerate(self.interference)
            )
            arriving = PulseTrain.joined([arriving, *others])
        samples = render(self._filtered(arriving), rate_hz, start_ns, count, self.bandwidth_hz)
        return self._noisy(samples, rate_hz)

    def receive_windows(
        self, train: PulseTrain, rate_hz: float, windows: Sequence[Window]
    ) -> Samples:
        """Like `receive` for each window in turn, with their samples end to end."""
        if (self.echoes or self.interference) and windows:
            parts = [
                self.receive(PulseTrain(train.rows[a:b], train.reversals_ns), rate_hz, at, count)
                for at, count, a, b in windows
            ]
            return np.concatenate(parts)
        arriving = self._filtered(self.carry(train))
        return self._noisy(render_windows(arriving, rate_hz, windows, self.bandwidth_hz), rate_hz)

    def receive_each(
        self, train: PulseTrain, rate_hz: float, starts_ns: Sequence[float], count: int
    ) -> Samples:
        """The same pulses again and again, each time sampled from another start."""
        pulses = len(train)
        return self.receive_windows(train, rate_hz, [(at, count, 0, pulses) for at in starts_ns])

    def _filtered(self, arriving: PulseTrain) -> PulseTrain:
        if not self.receive_filter:
            return arriving
        rows = arriving.rows.copy()
        rows[:, LEVEL] += self.receive_filter.gain_db(rows[:, OFFSET])
        return PulseTrain(rows, arriving.reversals_ns)

    def _noisy(self, samples: Samples, rate_hz: float) -> Samples:
        if self.noise_dbm is not None:
            self._noise.add(samples, self.noise_dbm)
        elif self.noise_dbm_per_hz is not None:
            self._noise.add(samples, self.noise_dbm_per_hz + 10 * math.log10(rate_hz))
        return samples
