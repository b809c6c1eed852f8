"""Drives the compiled extension, one event at a time or in batches."""

from array import array
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from modespec.codegen.words import from_words, reader_of, to_words, word_count, writer_of
from modespec.language import Model
from modespec.language.configuration import Setup
from modespec.language.engine import Sent
from modespec.language.types import Int, Record, Value, is_wide
from modespec.runtime.extension import extension_for

ROW_HEAD = 2  # the request's number and the place in the order of sending, before each record
WORD_BYTES = 8
_KEPT = 4096
Tables = dict[int, bytearray]


def setup_words(model: Model, setup: Setup) -> "array[int]":
    words = array("q")
    for setting in model.settings.values():
        words.extend(to_words(setting.type, setup.settings[setting.name]))
    words.extend(setup.parameters[name] for name in model.parameters)
    for name in model.choices:
        words.extend([name in setup.pinned_choices, setup.pinned_choices.get(name, 0)])
    words.append(setup.seed)
    return words


@lru_cache(_KEPT)
def _written(writer: Callable[[Value], list[int]], arguments: Value) -> "array[int]":
    """Events repeat. Nobody changes the array."""
    return array("q", writer(arguments))


def _row_reader(record: Record) -> Callable[[list[int]], Value]:
    """Most records are a time, and then something that has been sent before."""
    first = record.fields[0][1] if record.fields else None
    if not isinstance(first, Int) or is_wide(first):
        whole = reader_of(record)
        return lambda row: whole(iter(row[ROW_HEAD:]))
    read = reader_of(Record(record.name, record.fields[1:]))
    rest = lru_cache(_KEPT)(lambda *words: read(iter(words)))
    return lambda row: (row[ROW_HEAD], *rest(*row[ROW_HEAD + 1 :]))


class Runtime:
    def __init__(self, model: Model) -> None:
        self.model = model
        self._compiled = extension_for(model)
        self._unit = bytearray(self._compiled.unit_bytes)
        self._now, self._time = 0, array("q", [0])
        self._decoded: dict[str, tuple[bytes, Value]] = {}
        self._event_numbers = {event.name: number for number, event in enumerate(model.events)}
        self._outputs = [
            (output, ROW_HEAD + word_count(output.record)) for output in model.outputs.values()
        ]
        self._readers = [_row_reader(output.record) for output in model.outputs.values()]
        self._writers = {event.name: writer_of(event.arguments) for event in model.events}

    def power_on(self, t: int, setup: Setup) -> Sent:
        self._now = t
        return self._sent(self._compiled.power_on(self._unit, t, self.setup_words(setup)))

    def setup_words(self, setup: Setup) -> "array[int]":
        return setup_words(self.model, setup)

    def script_row(self, event: str, arguments: Sequence[Value]) -> "array[int]":
        """What follows a time in a script."""
        return array("q", [self._event_numbers[event]]) + self._words(event, arguments)

    def play(self, t: int, setup: "array[int]", script: bytes) -> tuple[Tables, Tables]:
        """Power on and run a script of mixed events. A refused one is skipped, with a mark."""
        return self._compiled.power_on(self._unit, t, setup), self._compiled.play(
            self._unit, script
        )

    def advance(self, t: int) -> Sent:
        self._now = t
        tables = self._compiled.advance(self._unit, t)
        return self._sent(tables) if tables else []

    def refusal(self, event: str, arguments: Sequence[Value]) -> str | None:
        number, words = self._event_numbers[event], self._words(event, arguments)
        reason: str | None = self._compiled.refusal(self._unit, number, words)
        return reason

    def happen(self, event: str, arguments: Sequence[Value]) -> Sent:
        number, words = self._event_numbers[event], _written(self._writers[event], tuple(arguments))
        self._time[0] = self._now
        tables = self._compiled.run(self._unit, number, self._time, words)
        return self._sent(tables) if tables else []

    def batch(
        self, event: str, times: Any, words: Any, room: memoryview | None = None
    ) -> dict[str, Any]:
        """Run an event once for each time. Takes and returns NumPy arrays of words, a row each.

        A time or an argument out of range raises ValueError, and leaves the unit as it was.
        The outputs share `room` equally, and a table that fits its share is a view of it.
        """
        import numpy

        times, words = (numpy.ascontiguousarray(given, numpy.int64) for given in (times, words))
        saved, number = self.save(), self._event_numbers[event]
        lent = () if room is None else (room,)
        try:
            tables = self._compiled.run(self._unit, number, times, words, *lent)
        except (ValueError, MemoryError):
            self.restore(saved)
            raise
        self._now = int(times[-1]) if len(times) else self._now
        return {
            output.name: numpy.frombuffer(tables.get(number, b""), numpy.int64).reshape(-1, width)
            for number, (output, width) in enumerate(self._outputs)
        }

    def variables(self) -> dict[str, Value]:
        """A step changes few of them, so only those whose words changed are decoded again."""
        state, start = bytes(self._compiled.state(self._unit)), 0
        for name, found in self.model.variables.items():
            raw = self._decoded[name][0] if name in self._decoded else None
            end = start + (WORD_BYTES * word_count(found.type) if raw is None else len(raw))
            if state[start:end] != raw:
                words = iter(memoryview(state[start:end]).cast("q").tolist())
                self._decoded[name] = state[start:end], from_words(found.type, words)
            start = end
        return {name: value for name, (_, value) in self._decoded.items()}

    def save(self) -> Any:
        return self._now, bytes(self._unit)

    def restore(self, saved: Any) -> None:
        self._now, self._unit[:] = saved

    def _words(self, event: str, arguments: Sequence[Value]) -> "array[int]":
        return _written(self._writers[event], tuple(arguments))

    def _sent(self, tables: Tables) -> Sent:
        if not tables:
            return []
        ordered = []
        for number, table in tables.items():
            output, width = self._outputs[number]
            words = memoryview(table).cast("q").tolist()
            if len(words) == width and len(tables) == 1:
                return [(output.name, self._readers[number](words))]
            for start in range(0, len(words), width):
                record = self._readers[number](words[start : start + width])
                ordered.append((words[start + 1], output.name, record))
        return [(name, record) for _, name, record in sorted(ordered)]
