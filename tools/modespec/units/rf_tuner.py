"""What a `Build` does to the pulses that reach the simulated receiver, before they are sampled."""

import numpy as np
from numpy.typing import NDArray

from modespec.signals.channel import ReceiveFilter
from modespec.signals.modulation import Modulator
from modespec.signals.pulse_trains import LEVEL, OFFSET, REVERSALS, START, WIDTH, PulseTrain
from modespec.units.rf_build import FLAWLESS, Build

_STRONG_DBM = -50
_CHANNEL_EDGE_HZ = 6e6
_SLACK_NS = 500  # within which a pulse is at its place


def received(train: PulseTrain, antenna: str, build: Build, modulator: Modulator) -> PulseTrain:
    if build == FLAWLESS:
        return train
    rows = train.rows.copy()
    weakness_db = np.maximum(_STRONG_DBM - rows[:, LEVEL] + build.uplink_loss_db, 0)
    rows[:, LEVEL] -= build.loss_db + build.top_loss_db * (antenna == "top")
    rows[:, LEVEL] += _gains_by_role(train.rows, build, modulator)
    rows[:, START] += build.weak_delay_ns_per_db * weakness_db
    if build.mistuning_hz:
        rows[:, LEVEL] += ReceiveFilter().gain_db(rows[:, OFFSET] - build.mistuning_hz)
    if build.skirt_db is not None:  # as a spurious response, it is mixed down into the channel
        outside = np.abs(rows[:, OFFSET]) > _CHANNEL_EDGE_HZ
        rows[outside, LEVEL] -= build.skirt_db
        rows[outside, OFFSET] = 0
    return PulseTrain(rows, train.reversals_ns)


def _gains_by_role(rows: NDArray[np.float64], build: Build, modulator: Modulator) -> np.ndarray:
    figure, starts, gains = modulator.figure, rows[:, START], np.zeros(len(rows))
    if build.mode_c_loss_db:
        spacing_ns, ordered = figure("mode_c_p1_to_p3"), np.sort(starts)
        is_mode_c = _is_near(starts + spacing_ns, ordered) | _is_near(starts - spacing_ns, ordered)
        gains -= build.mode_c_loss_db * is_mode_c
    is_p6 = rows[:, REVERSALS] > 0
    if not is_p6.any():
        return gains
    p6 = rows[is_p6][starts[is_p6].argsort()]
    syncs = p6[:, START] + figure("p6_to_sync")
    p2_to_sync = figure("p2_to_sync")
    is_preamble = _is_near(starts + p2_to_sync, syncs)
    is_preamble |= _is_near(starts + p2_to_sync + figure("p1_to_p2"), syncs)
    is_p5 = _is_near(starts + figure("p5_to_sync"), syncs) & ~is_p6
    begun = p6[:, START].searchsorted(starts + rows[:, WIDTH])
    overlaps = (begun > 0) & (starts < (p6[:, START] + p6[:, WIDTH])[begun - 1])
    gains += build.p5_gain_db * is_p5 + build.overlap_gain_db * (overlaps & ~is_p5 & ~is_p6)
    return gains - build.mode_s_loss_db * (is_p6 | is_preamble | is_p5)


def _is_near(times: NDArray[np.float64], ordered: NDArray[np.float64]) -> NDArray[np.bool_]:
    return ordered.searchsorted(times - _SLACK_NS) < ordered.searchsorted(times + _SLACK_NS)
