"""The way of 1030 MHz from the test set to the front end. Each antenna is a channel."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import ceil

import numpy as np

from modespec.inputs.project import Project
from modespec.signals.channel import Channel
from modespec.signals.pulse_trains import FALL, RISE, START, WIDTH, PulseTrain
from modespec.signals.pulses import Pulse
from modespec.signals.rendering import Samples, Window, add_pulses
from modespec.signals.uplink import HeardPulse, UplinkDemodulator
from modespec.units.rf_bursts import Carrier, Stimulus, stream_seed

SAMPLE_NS = 50
RATE_HZ = 1e9 / SAMPLE_NS
# Thermal noise with a noise figure of 5 dB, and the filter that gives the receiver its selectivity.
CHANNEL = Channel(noise_dbm_per_hz=-169, bandwidth_hz=12e6)

# With no pulse to time, the slowest rate that the demodulator takes will do.
_IDLE_SAMPLE_NS = 125
_MARGIN_NS = 2_500  # of quiet around pulses, in which the demodulator learns its floor
_SHORTEST_SKIP_NS = 30_000  # less is cheaper to sample than to skip
_SAMPLES_AT_ONCE = 1 << 16
_NO_PULSES = PulseTrain.of(())


class Uplink:
    """Samples lie at multiples of 50 ns of the unit's clock. Each method gives what each antenna
    heard, and the time from which those pulses count."""

    def __init__(self, project: Project, channel: Channel, seed: int) -> None:
        self._project, self._channel, self._seed = project, channel, seed
        self._antennas: dict[tuple[str, int], _Antenna] = {}
        self._position = (
            0  # in the demodulators' stream, which leaves out the time between requests
        )

    def carry_burst(
        self, t: int, antenna: str, train: PulseTrain, span_ns: tuple[float, float]
    ) -> tuple[dict[str, list[HeardPulse]], int]:
        """The short way for one interrogation, whose time zero is `t`."""
        first = (t + int(span_ns[0] + self._channel.delay_ns) - _MARGIN_NS) // SAMPLE_NS
        count = int(span_ns[1] - span_ns[0] + 2 * _MARGIN_NS) // SAMPLE_NS
        receiver, origin_ns = self._antenna(antenna), (first - self._position) * SAMPLE_NS
        samples = receiver.channel.receive(train, RATE_HZ, first * SAMPLE_NS - t, count)
        heard = receiver.take(samples, [(self._position, count)])
        self._position += count
        return {antenna: heard + receiver.demodulator.finish()}, origin_ns

    def carry(
        self, t: int, stimulus: Stimulus, antennas: Sequence[str]
    ) -> tuple[dict[str, list[HeardPulse]], int]:
        """Only the time around pulses is sampled. If there are none, all of it is, at 8 Msps."""
        if not stimulus.pulses:
            return {name: self._listen(name, stimulus) for name in antennas}, t
        reach = [_reach(train, self._channel) for train in stimulus.pulses.values()]
        lead_ns = ceil(max([0, *(-starts.min() for starts, _ in reach)]) / SAMPLE_NS) * SAMPLE_NS
        first_ns = -(t % SAMPLE_NS) - lead_ns - SAMPLE_NS
        heard, last = {}, 0
        for name in antennas:
            if name not in stimulus.pulses:
                continue
            receiver, train = self._antenna(name), stimulus.pulses[name]
            train, windows = _windows(train, self._channel, first_ns)
            carriers, found = stimulus.carriers.get(name, []), []
            for batch in _batches(windows):
                runs = [
                    (self._position + int(at - first_ns) // SAMPLE_NS, count)
                    for at, count, _, _ in batch
                ]
                found += receiver.take(receiver.sample(train, carriers, batch), runs)
            last = max(last, receiver.position - self._position)
            heard[name] = found + receiver.demodulator.finish()
        origin_ns = t + first_ns - self._position * SAMPLE_NS
        self._position += last
        return heard, origin_ns

    def _listen(self, name: str, stimulus: Stimulus) -> list[HeardPulse]:
        receiver, carriers = self._antenna(name, _IDLE_SAMPLE_NS), stimulus.carriers.get(name, [])
        total, began_ns = (
            stimulus.duration_ns // _IDLE_SAMPLE_NS,
            receiver.position * _IDLE_SAMPLE_NS,
        )
        heard = []
        for first in range(0, total, _SAMPLES_AT_ONCE):
            count = min(_SAMPLES_AT_ONCE, total - first)
            window = (first * _IDLE_SAMPLE_NS, count, 0, 0)
            samples = receiver.sample(_NO_PULSES, carriers, [window])
            heard += receiver.take(samples, [(receiver.position, count)])
        return [_earlier(pulse, began_ns) for pulse in heard + receiver.demodulator.finish()]

    def _antenna(self, name: str, sample_ns: int = SAMPLE_NS) -> "_Antenna":
        if (name, sample_ns) not in self._antennas:
            use, rate_hz = "uplink" if sample_ns == SAMPLE_NS else "idle", 1e9 / sample_ns
            channel = replace(
                self._channel,
                seed=stream_seed(self._seed, use, name),
                bandwidth_hz=min(self._channel.bandwidth_hz or rate_hz, rate_hz),
            )
            demodulator = UplinkDemodulator(rate_hz, project=self._project)
            self._antennas[name, sample_ns] = _Antenna(channel, demodulator, sample_ns)
        return self._antennas[name, sample_ns]


class _Antenna:
    def __init__(self, channel: Channel, demodulator: UplinkDemodulator, sample_ns: int) -> None:
        self.channel, self.demodulator, self.position = channel, demodulator, 0
        self._sample_ns, self._rate_hz = sample_ns, 1e9 / sample_ns

    def sample(
        self, pulses: PulseTrain, carriers: Sequence[Carrier], windows: Sequence[Window]
    ) -> Samples:
        """A carrier runs on from one window to the next: it keeps step with no pulse anyway."""
        samples = self.channel.receive_windows(pulses, self._rate_hz, windows)
        if carriers:
            start_ns = windows[0][0]
            span = start_ns - _MARGIN_NS, len(samples) * self._sample_ns + 2 * _MARGIN_NS
            steady = [
                Pulse(*span, each.level_dbm, offset_hz=each.offset_hz, phase_deg=each.phase_deg)
                for each in carriers
            ]
            arriving = self.channel.carry(steady)
            add_pulses(samples, arriving, self._rate_hz, start_ns, self.channel.bandwidth_hz)
        return samples

    def take(self, samples: Samples, runs: Sequence[tuple[int, int]]) -> list[HeardPulse]:
        """Each run gives its place in the demodulator's stream, and its length."""
        spaced = []
        for position, count in runs:
            spaced.append((position - self.position, count))
            self.position = position + count
        return self.demodulator.feed_runs(samples, spaced)


def _earlier(pulse: HeardPulse, by_ns: int) -> HeardPulse:
    sync_ns = None if pulse.sync_reversal_ns is None else pulse.sync_reversal_ns - by_ns
    return replace(pulse, start_ns=pulse.start_ns - by_ns, sync_reversal_ns=sync_ns)


def _reach(train: PulseTrain, channel: Channel) -> tuple[np.ndarray, np.ndarray]:
    """From when to when each pulse must be sampled."""
    rows, echo_ns = train.rows, max([0, *(echo.delay_ns for echo in channel.echoes)])
    starts = rows[:, START] + channel.delay_ns
    ends = starts + rows[:, WIDTH] + echo_ns
    return starts - rows[:, RISE] - _MARGIN_NS, ends + rows[:, FALL] + _MARGIN_NS


def _windows(train: PulseTrain, channel: Channel, first_ns: int) -> tuple[PulseTrain, list[Window]]:
    """The pulses in order, and the runs of samples that hold them."""
    starts, ends = _reach(train, channel)
    order = starts.argsort(kind="stable")
    rows = train.rows[order]
    starts = ((starts[order] - first_ns) // SAMPLE_NS).astype(int)
    ends = np.maximum.accumulate((ends[order] - first_ns) // SAMPLE_NS).astype(int)
    skips = starts[1:] - ends[:-1] > _SHORTEST_SKIP_NS // SAMPLE_NS
    opens, closes = starts[np.append(True, skips)], ends[np.append(skips, True)]
    runs = [
        (first, min(first + _SAMPLES_AT_ONCE, end))
        for begin, end in zip(opens.tolist(), closes.tolist(), strict=True)
        for first in range(begin, end, _SAMPLES_AT_ONCE)
    ]
    firsts, lasts = np.array(runs).T
    columns = first_ns + firsts * SAMPLE_NS, lasts - firsts
    touching = ends.searchsorted(firsts), starts.searchsorted(lasts)
    windows = zip(*(each.tolist() for each in (*columns, *touching)), strict=True)
    return PulseTrain(rows, train.reversals_ns), list(windows)


def _batches(windows: list[Window]) -> Iterator[list[Window]]:
    """As many as are rendered together."""
    first = total = 0
    for number, window in enumerate(windows, 1):
        total += window[1]
        if total >= _SAMPLES_AT_ONCE or number == len(windows):
            yield windows[first:number]
            first, total = number, 0
