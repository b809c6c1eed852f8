"""The demodulator for a test set, which knows when a reply is due and wants it as it was sent."""

from array import array
from typing import Any

from modespec.inputs.project import Project
from modespec.signals.downlink_loops import (
    RECORD,
    SAMPLE_BYTES,
    HeardFrame,
    State,
    bytes_of,
    check_stream,
    frames_in,
    loops,
)

LONGEST_WINDOW = 1 << 18  # samples; in a longer one a float cannot place a frame finely enough


class WindowDemodulator:
    """Reads the strongest frame in each short window of samples, with no check and no correction.

    Any address, overlay and format number passes. The length is measured, so a reply that is too
    long or too short for its format shows as such. Doubtful bits give no frame.
    """

    def __init__(self, project: Project, rate_hz: float, samples: str = "cf32") -> None:
        check_stream(rate_hz, samples)
        self._project, self.rate_hz, self.samples = project, rate_hz, samples
        self._states: dict[int, State] = {}

    def read(self, window: Any) -> HeardFrame | None:
        """Its time is counted from the window's first sample."""
        data = bytes_of(window, self.samples)
        return self.read_many(data, len(data) // SAMPLE_BYTES[self.samples])[0] if data else None

    def read_many(self, windows: Any, length: int) -> list[HeardFrame | None]:
        """Windows of `length` samples, end to end or as the rows of an array."""
        if not 0 < length <= LONGEST_WINDOW:
            raise ValueError(f"a window holds 1 to {LONGEST_WINDOW:,} samples, not {length:,}")
        data = bytes_of(windows, self.samples)
        count, left = divmod(len(data), length * SAMPLE_BYTES[self.samples])
        if left:
            raise ValueError(f"the samples are not a whole number of windows of {length:,}")
        records, state = array("d", bytes(count * RECORD.size)), self._state(length)
        loops().downlink_windows(state.pointer, data, count, length, records.buffer_info()[0])
        return [heard if heard.frame else None for heard in frames_in(memoryview(records))]

    def _state(self, length: int) -> State:
        size = 1 << (length - 1).bit_length()
        if size not in self._states:
            self._states[size] = State(self._project, self.rate_hz, self.samples, window=size)
        return self._states[size]
