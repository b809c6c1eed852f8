"""Hears all that a unit sends on a cable: as it was sent, whatever its address or parity."""

from collections import deque
from dataclasses import dataclass
from itertools import islice, pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from modespec.inputs.project import Project
from modespec.language.types import FRAME_BITS
from modespec.radio.soapy_duplex import Duplex
from modespec.radio.soapy_receiving import Block
from modespec.signals.downlink_loops import HeardFrame
from modespec.signals.downlink_windows import WindowDemodulator
from modespec.signals.mode_ac_demodulator import ModeAcDemodulator
from modespec.signals.modulation import Modulator
from modespec.signals.rendering import Samples
from modespec.signals.uplink import HeardPulse, UplinkDemodulator
from modespec.units.rf_misshapen import content_of
from modespec.units.sdr_gate import STRETCH, Gate

_PULSES_LAG_NS = 100_000  # the longest that the pulse detector keeps one back
_MARGIN_NS = 8_000
_OUT_OF_PLACE_NS = 200
_QUIET_SAMPLES = 256  # around a loud stretch, in which the detector learns its floor
_BLOCK_SAMPLES = 1 << 19  # all of the silence between two interrogations, at 50 a second


@dataclass(frozen=True)
class Heard:
    start_ns: float  # the front of its first pulse
    end_ns: float
    level_dbfs: float
    content: dict[str, Any]  # `frame`, or `code` and `spi`. Empty for pulses that are neither
    raw: NDArray[Any]  # its samples, and some quiet on both sides


class Listener:
    """A gate watches the stream, a detector finds the pulses in what passes, and samples are
    demodulated only around those.

    So a transmission that cannot be read is still noticed, and never passes for silence.
    """

    def __init__(self, radio: Duplex, project: Project) -> None:
        self._radio, self._modulator = radio, Modulator(project)
        self._figure = figure = self._modulator.figure
        stream = (radio.rate_hz, radio.receiver.samples)
        self._detector = UplinkDemodulator(*stream, project)
        self._mode_s = WindowDemodulator(project, *stream)
        self._mode_ac = ModeAcDemodulator(project, *stream)
        self._mode_ac_ns = sum(map(figure, ("f1_to_f2", "f2_to_spi", "mode_ac_pulse_width")))
        self._longest_ns, self._sample_ns = self._mode_s_ns(FRAME_BITS), 1e9 / radio.rate_hz
        self.gate = Gate(radio.read(np.inf, 16 * STRETCH))
        self._origin_ns, self._mode_ac_position = radio.heard_ns, 0
        # Positions: how far it has read, how far the detector has come, and how far it is to go.
        self._read = self._fed = self._open_until = radio.position
        self._blocks: deque[tuple[int, NDArray[Any]]] = deque()  # each with its position
        self._pulses: deque[HeardPulse] = deque()
        self._read_until_ns = self._stray_ns = -np.inf
        self.lag_ns = self._longest_ns + _MARGIN_NS + _PULSES_LAG_NS

    def listen(self, until_ns: float) -> list[Heard]:
        """Every transmission that begins before this time and has not been given yet."""
        radio, heard = self._radio, []
        while radio.heard_ns < until_ns + self.lag_ns:
            self._detect(radio.read(until_ns + self.lag_ns, _BLOCK_SAMPLES))
            heard += self._transmissions(radio.heard_ns - self.lag_ns)
        return heard

    def samples_of(self, heard: Heard) -> Samples:
        """With full scale as 1."""
        samples: Samples = (heard.raw / np.float32(self.gate.full_scale)).view(np.complex64)
        return samples

    def _detect(self, block: Block) -> None:
        first = self._radio.position - block.count
        if first != self._read:
            self._detector.gap(first - self._fed)
            self._fed = self._open_until = first
            self._pulses.clear()
            self._blocks.clear()
        self._read = self._radio.position
        self._blocks.append((first, block.samples.reshape(block.count, -1)))
        for stretch in self.gate.loud(block):
            if (opens := first + stretch - _QUIET_SAMPLES) > self._open_until:
                self._feed()
                self._pulses += self._detector.gap(opens - self._fed)
                self._fed = opens
            self._open_until = min(first + stretch + STRETCH, self._read) + _QUIET_SAMPLES
        self._feed()
        if self._read > self._open_until + _QUIET_SAMPLES:
            self._pulses += self._detector.finish()

    def _feed(self) -> None:
        if (last := min(self._open_until, self._read)) > self._fed:
            self._pulses += self._detector.feed(self._between(self._fed, last))
            self._fed = last

    def _transmissions(self, until_ns: float) -> list[Heard]:
        pulses, heard = self._pulses, []
        while pulses and (start_ns := self._origin_ns + pulses[0].start_ns) < until_ns:
            is_new = start_ns >= self._read_until_ns - _OUT_OF_PLACE_NS
            if is_new and (found := self._transmission(start_ns)):
                heard.append(found)
                self._read_until_ns = found.end_ns
            pulse = pulses.popleft()
            # A squitter may follow another with no gap, and then their pulses run together.
            past_ns = start_ns + pulse.width_ns - self._read_until_ns
            if not is_new and past_ns > 2 * _OUT_OF_PLACE_NS:
                pulses.appendleft(
                    HeardPulse(self._read_until_ns - self._origin_ns, past_ns, pulse.level_db)
                )
        keep_from = (until_ns - _MARGIN_NS) / self._sample_ns - 1
        while len(self._blocks) > 1 and self._blocks[1][0] <= keep_from:
            self._blocks.popleft()
        return heard

    def _transmission(self, start_ns: float) -> Heard | None:
        """The one that the first of the waiting pulses begins."""
        read = self._read_mode_s if self._begins_preamble() else self._read_mode_ac
        if found := read(start_ns):
            return found
        run = self._run_of_pulses()
        starts_ns, widths_ns = [each.start_ns for each in run], [each.width_ns for each in run]
        content = content_of(starts_ns, widths_ns, self._modulator)
        if not content and start_ns - self._stray_ns >= self._mode_ac_ns:
            self._stray_ns = start_ns  # one pulse alone may be noise
            return None
        length_ns = starts_ns[-1] + widths_ns[-1] - starts_ns[0]
        raw = self._window(start_ns, length_ns)[1]
        return Heard(start_ns, start_ns + length_ns, run[0].level_db, content or {}, raw)

    def _run_of_pulses(self) -> list[HeardPulse]:
        run: list[HeardPulse] = []
        for pulse in self._pulses:
            if run and (
                pulse.start_ns > run[-1].start_ns + self._mode_ac_ns
                or pulse.start_ns > run[0].start_ns + self._longest_ns + _MARGIN_NS / 2
            ):
                break
            run.append(pulse)
        return run

    def _begins_preamble(self) -> bool:
        pulses, places = self._pulses, self._figure.preamble_ns
        return len(pulses) >= len(places) and all(
            abs(pulse.start_ns - pulses[0].start_ns - place) <= _OUT_OF_PLACE_NS
            for pulse, place in zip(pulses, places, strict=False)
        )

    def _next_preamble_ns(self) -> float:
        """Inside a frame's data, no pulse begins as long after the last as a preamble's third."""
        _, second, third, _ = places = self._figure.preamble_ns
        last_ns = self._pulses[0].start_ns + self._longest_ns + _MARGIN_NS
        for pulse, following in pairwise(islice(self._pulses, len(places), None)):
            if pulse.start_ns > last_ns:
                break
            if abs(following.start_ns - pulse.start_ns - (third - second)) <= _OUT_OF_PLACE_NS:
                return float(self._origin_ns + pulse.start_ns - second)
        return np.inf

    def _read_mode_s(self, start_ns: float) -> Heard | None:
        first_ns, raw, count = self._window(start_ns, self._longest_ns)
        rows = raw.reshape(count, -1)  # in which its neighbours are silenced
        rows[: int(max(self._read_until_ns - first_ns, 0) / self._sample_ns)] = 0
        found = self._frame_at(raw, start_ns - first_ns)
        if not found or not _is_as_long_as_it_says(found.frame):
            rows[int(min((self._next_preamble_ns() - first_ns) / self._sample_ns, count)) :] = 0
            found = self._frame_at(raw, start_ns - first_ns) or found
        if not found:
            return None
        length_ns = self._mode_s_ns(4 * len(found.frame))
        spare = int((self._longest_ns - length_ns) / self._sample_ns) * (len(raw) // count)
        content = {"frame": found.frame}
        return Heard(start_ns, start_ns + length_ns, found.level_db, content, raw[: -spare or None])

    def _frame_at(self, raw: NDArray[Any], time_ns: float) -> HeardFrame | None:
        found = self._mode_s.read(raw)
        return found if found and abs(found.t_ns - time_ns) <= _OUT_OF_PLACE_NS else None

    def _read_mode_ac(self, start_ns: float) -> Heard | None:
        first_ns, raw, count = self._window(start_ns, self._mode_ac_ns)
        first_ns -= self._mode_ac_position * self._sample_ns
        self._mode_ac_position += count
        for found in self._mode_ac.feed(raw) + self._mode_ac.finish():
            if abs(first_ns + found.t_ns - start_ns) <= _OUT_OF_PLACE_NS and not found.x:
                length_ns = self._mode_ac_ns - (0 if found.spi else self._figure("f2_to_spi"))
                content = {"code": found.code, "spi": found.spi}
                return Heard(start_ns, start_ns + length_ns, found.level_db, content, raw)
        return None

    def _window(self, start_ns: float, length_ns: float) -> tuple[float, NDArray[Any], int]:
        """The time of its first sample, the samples, and their count."""
        first = max(int((start_ns - _MARGIN_NS) / self._sample_ns), self._blocks[0][0])
        last = min(int((start_ns + length_ns + _MARGIN_NS) / self._sample_ns), self._read)
        return first * self._sample_ns, self._between(first, last), last - first

    def _between(self, first: int, last: int) -> NDArray[Any]:
        parts = [rows[max(first - at, 0) : max(last - at, 0)] for at, rows in self._blocks]
        return np.concatenate(parts).ravel()

    def _mode_s_ns(self, bits: int) -> int:
        return self._figure("data_block_start") + bits * self._figure("bit_period")


def _is_as_long_as_it_says(frame: str) -> bool:
    """The first bit of a long format is one."""
    return (int(frame[0], 16) >= 8) == (4 * len(frame) == FRAME_BITS)
