"""From the ops `interrogate` and `pulses` to what a radio sends, or to why it cannot."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from modespec.inputs.project import Project
from modespec.radio.soapy_settings import Settings
from modespec.radio.transmitting import BETWEEN_BURSTS_NS, TOP_LEVEL_DBFS
from modespec.signals.modulation import Modulator
from modespec.signals.pulse_trains import LEVEL, OFFSET, START, WIDTH, PulseTrain
from modespec.signals.pulses import Pulse
from modespec.units.interface import RefusedError, Request
from modespec.units.rf_bursts import PULSES, read_level, read_stimulus
from modespec.units.sdr_calibration import Calibration, GainStep
from modespec.units.sdr_errors import BeyondTheRadioError

_LOWEST_DBFS = -50.0  # six steps of a 12-bit converter
_HEADROOM_DB = 6.0  # for two pulses that overlap
_BETWEEN_INTERROGATIONS_NS = 25_000  # more than any gap inside one
_LONGEST_BURST_NS = 100_000_000
_ONE_PORT = "it has one connector, for the bottom antenna"

Burst = list[list[Pulse]]  # the pulses of each interrogation


class Sending:
    """One request's pulses, in dBFS at one gain. A burst is made only when it is due."""

    def __init__(self, train: PulseTrain, step: GainStep) -> None:
        self.step, self._reversals = step, train.reversals_ns
        self._rows = rows = train.rows[train.rows[:, START].argsort(kind="stable")]
        ends = np.maximum.accumulate(rows[:, START] + rows[:, WIDTH])
        gaps = rows[1:, START] - ends[:-1]
        self._is_first: list[bool] = [True, *(gaps > _BETWEEN_INTERROGATIONS_NS).tolist()]
        cuts = np.concatenate([[0], (gaps > BETWEEN_BURSTS_NS).nonzero()[0] + 1, [len(rows)]])
        if (ends[cuts[1:] - 1] - rows[cuts[:-1], START]).max() > _LONGEST_BURST_NS:
            raise BeyondTheRadioError(f"it must pause every {_LONGEST_BURST_NS // 10**6} ms")
        self._cuts: list[int] = cuts.tolist()
        self.start_ns, self.end_ns = float(rows[0, START]), float(ends[-1])

    def bursts(self, zero_ns: float) -> Iterator[Burst]:
        """With the request's `t` at this time."""
        for first, end in pairwise(self._cuts):
            rows = self._rows[first:end].copy()
            rows[:, START] += zero_ns
            burst: Burst = []
            for number, pulse in enumerate(PulseTrain(rows, self._reversals).pulses(), first):
                if self._is_first[number]:
                    burst.append([])
                burst[-1].append(pulse)
            yield burst


class Stimuli:
    def __init__(self, project: Project, settings: Settings, calibration: Calibration) -> None:
        self._modulator, self._settings = Modulator(project), settings
        self._top_dbm, self._steps = calibration.top_level_dbm, calibration.steps

    def of(self, request: Request, seed: int) -> tuple[Sending | None, int]:
        """What there is to send, if anything, and the request's duration."""
        if request["op"] != PULSES:
            return self._nominal(request), 0
        stimulus = read_stimulus(request, seed)
        if stimulus.carriers:
            raise BeyondTheRadioError("it sends no continuous carrier")
        if stimulus.suppressions:
            raise BeyondTheRadioError("it does not drive the suppression line")
        if "top" in stimulus.pulses:
            raise BeyondTheRadioError(_ONE_PORT)
        if not stimulus.pulses:
            return None, stimulus.duration_ns
        train, widest_hz = stimulus.pulses["bottom"], self._settings.rate_hz / 4
        if np.abs(train.rows[:, OFFSET]).max() > widest_hz:
            raise BeyondTheRadioError(f"it keeps within {widest_hz / 1e6:g} MHz of the channel")
        return self._levelled(train), stimulus.duration_ns

    def _nominal(self, request: Request) -> Sending:
        keys = request.keys() - {"t", "op", "antenna", "level_dbm"}
        antenna = request.get("antenna", "bottom")
        if keys not in ({"frame"}, {"mode"}) or antenna not in ("bottom", "top"):
            raise RefusedError(
                "interrogate takes frame or mode, level_dbm, and antenna: bottom or top"
            )
        if antenna == "top":
            raise BeyondTheRadioError(_ONE_PORT)
        level_dbm = read_level(request.get("level_dbm", self._settings.level_dbm), 0)
        try:
            train = PulseTrain.of(
                self._modulator.mode_s_interrogation(request["frame"], level_dbm)
                if "frame" in keys
                else self._modulator.interrogation(request["mode"], level_dbm)
            )
        except (TypeError, ValueError) as error:
            raise RefusedError(str(error)) from None
        if self._top_dbm is None and "level_dbm" not in request:
            return Sending(train.moved(gain_db=TOP_LEVEL_DBFS - level_dbm), self._steps[0])
        return self._levelled(train)

    def _levelled(self, train: PulseTrain) -> Sending:
        """At the lowest gain that reaches its strongest pulse, where the converter is finest."""
        if (top_dbm := self._top_dbm) is None:
            raise BeyondTheRadioError("its levels are uncalibrated, and these pulses need them")
        weakest, strongest = train.rows[:, LEVEL].min(), train.rows[:, LEVEL].max()
        span_db = TOP_LEVEL_DBFS - _LOWEST_DBFS
        lowest_dbm = top_dbm - self._steps[-1].drop_db - span_db
        if weakest < lowest_dbm or strongest > top_dbm:
            reach, beyond = f"{lowest_dbm:g} to {top_dbm:g} dBm", strongest > top_dbm
            raise BeyondTheRadioError(
                f"it gives the unit {reach}, not {strongest if beyond else weakest:g}"
            )
        lower = [s for s in self._steps if top_dbm - s.drop_db >= strongest + _HEADROOM_DB]
        step = lower[-1] if lower else self._steps[0]
        if weakest < top_dbm - step.drop_db - span_db:
            raise BeyondTheRadioError(f"it cannot send {strongest:g} and {weakest:g} dBm together")
        return Sending(train.moved(gain_db=TOP_LEVEL_DBFS - top_dbm + step.drop_db), step)
