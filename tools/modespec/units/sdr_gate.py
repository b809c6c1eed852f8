"""Finds the few stretches of a radio's stream that hold more than noise."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from modespec.radio.soapy_receiving import Block

STRETCH = 2048  # samples that are looked at together

_FULL_SCALES = {"int8": 128, "int16": 32768}
_PEAK_OF_NOISE = 3.6  # standard deviations of I or Q: the usual highest in a stretch
_OPENS_AT = 5.5  # the same, so any pulse that is 15 dB over the noise opens it, in any phase


class Gate:
    """Its threshold comes from one block, of which at least a quarter must be quiet."""

    def __init__(self, block: Block) -> None:
        deviation = float(np.quantile(_peaks(block), 0.25)) / _PEAK_OF_NOISE
        self._threshold = _OPENS_AT * deviation
        self.full_scale = _FULL_SCALES.get(block.samples.dtype.name, 1)
        self.noise_dbfs = float(10 * np.log10(2 * (deviation / self.full_scale) ** 2 + 1e-20))

    def loud(self, block: Block) -> list[int]:
        """The first sample of each such stretch."""
        return [STRETCH * n for n in (_peaks(block) > self._threshold).nonzero()[0].tolist()]


def _peaks(block: Block) -> NDArray[Any]:
    parts = block.samples.view(np.float32) if block.samples.dtype.kind == "c" else block.samples
    firsts = np.arange(0, len(parts), 2 * STRETCH)
    lowest = np.minimum.reduceat(parts, firsts).astype(np.float32)
    peaks: NDArray[Any] = np.maximum(np.maximum.reduceat(parts, firsts), -lowest)
    return peaks
