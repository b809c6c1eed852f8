"""Reads a reply from its measured pulses, when it is too misshapen for the demodulators."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from modespec.language.types import FRAME_BITS, SHORT_FRAME_BITS
from modespec.signals.modulation import Modulator


def content_of(
    starts_ns: Sequence[float], widths_ns: Sequence[float], modulator: Modulator
) -> dict[str, Any] | None:
    """`frame`, or `code` and `spi`. None if the pulses are neither, however loosely read."""
    if len(starts_ns) < 2:
        return None
    return _mode_s(starts_ns, widths_ns, modulator) or _mode_ac(starts_ns, modulator)


def _places(starts_ns: Sequence[float], spacing_ns: float) -> list[int]:
    """Each counts from the pulse before it, so that the error of a clock does not add up."""
    places = [0]
    for before, start in pairwise(starts_ns):
        places.append(places[-1] + round((start - before) / spacing_ns))
    return places


def _mode_s(
    starts_ns: Sequence[float], widths_ns: Sequence[float], modulator: Modulator
) -> dict[str, Any] | None:
    figure = modulator.figure
    half_ns = figure("mode_s_pulse_width")
    places = _places(starts_ns, half_ns)
    is_double = [width - widths_ns[0] > half_ns / 2 for width in widths_ns]
    filled = {*places, *(at + 1 for at, double in zip(places, is_double, strict=True) if double)}
    first = figure("data_block_start") // half_ns
    bits = (max(filled) - first) // 2 + 1
    preamble = {start // half_ns for start in figure.preamble_ns}
    if bits not in (SHORT_FRAME_BITS, FRAME_BITS) or {n for n in filled if n < first} != preamble:
        return None
    value = 0
    for place in range(first, first + 2 * bits, 2):
        if (place in filled) == (place + 1 in filled):
            return None
        value = value << 1 | (place in filled)
    return {"frame": f"{value:0{bits // 4}X}"}


def _mode_ac(starts_ns: Sequence[float], modulator: Modulator) -> dict[str, Any] | None:
    spacing_ns = modulator.figure("mode_ac_pulse_spacing")
    full = modulator.mode_ac_reply("7777", spi=True, x=True)
    names = {round(pulse.start_ns / spacing_ns): name for name, pulse in full.items()}
    sent = {names.get(place) for place in _places(starts_ns, spacing_ns)}
    if None in sent or "F2" not in sent or len(sent) < len(starts_ns):
        return None
    code = "".join(str(sum(n for n in (1, 2, 4) if f"{group}{n}" in sent)) for group in "ABCD")
    return {"code": code, "spi": "SPI" in sent}
