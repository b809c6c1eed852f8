"""Between requests of the unit protocol and the events that the model declares."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, partial
from typing import Any

from modespec.inputs.errors import suggestion
from modespec.language import Model
from modespec.language.engine import Sent
from modespec.language.model import POWER_ON, Trigger
from modespec.language.types import Array, Int, Record, Type, Value, has_role
from modespec.language.values import from_json, shown, to_json
from modespec.units.interface import Emission, RefusedError

SET = "set"  # the one op whose request may hold several events
Happening = tuple[str, tuple[Value, ...]]
_KEPT = 4096


def read_value(name: str, type_: Type, given: Any) -> Value:
    try:
        return from_json(type_, given)
    except ValueError as error:
        raise RefusedError(f"{name} {error}") from None


def fields_writer(record: Record) -> Callable[[Value], dict[str, Any]]:
    """`to_json`, done only once for records that differ in nothing but their time."""
    if not record.fields or record.fields[0][0] != "t" or not _is_flat(record):
        return partial(to_json, record)
    template = lru_cache(_KEPT)(lambda rest: to_json(record, (0, *rest)))

    def written(value: Value) -> dict[str, Any]:
        fields: dict[str, Any] = template(value[1:]).copy()
        fields["t"] = value[0]
        return fields

    return written


def _is_flat(record: Record) -> bool:
    """Whether it begins with a time, and its JSON holds nothing that a caller could change."""
    first = record.fields[0][1]
    return (
        isinstance(first, Int)
        and first.time
        and all(
            not isinstance(type_, Array | Record) or has_role(type_, "frame")
            for _, type_ in record.fields
        )
    )


class Vocabulary:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._by_op: dict[str, list[Trigger]] = {}
        for event in model.events:
            self._by_op.setdefault(event.op, []).append(event)
        self._events = lru_cache(_KEPT)(self._choose)
        self._of_text = lru_cache(_KEPT)(self._read)
        self._outputs = {
            name: (str(output.kind), fields_writer(output.record))
            for name, output in model.outputs.items()
        }

    def happenings(self, op: Any, keys: Mapping[str, Any]) -> list[Happening]:
        """The events of one request, in the order in which the model declares them."""
        if not isinstance(op, str) or op not in self._by_op:
            ops = sorted([POWER_ON, *self._by_op])
            raise RefusedError(f"op must be one of {', '.join(ops)}, not {shown(op)}")
        for value in keys.values():
            if type(value) is not str:  # it may be no key of a cache, or equal another type's
                return self._read(op, tuple(keys.items()))
        return self._of_text(op, tuple(keys.items())).copy()

    def _read(self, op: str, pairs: tuple[tuple[str, Any], ...]) -> list[Happening]:
        keys = dict(pairs)
        return [_happening(event, keys) for event in self._events(op, tuple(keys))]

    def _choose(self, op: str, given: tuple[str, ...]) -> list[Trigger]:
        events, keys = self._by_op[op], set(given)
        known = [name for event in events for name in _keys(event)]
        for key in given:
            if key not in known:
                raise RefusedError(f"{op} has no key {key[:60]}{suggestion(key[:60], known)}")
        complete = [event for event in events if _required(event) <= keys]
        chosen = [event for event in complete if op == SET or keys <= set(_keys(event))]
        covered = {name for event in chosen for name in _keys(event)}
        if keys - covered or (op != SET and not chosen):
            forms = " or ".join(", ".join(sorted(_required(event))) or "no key" for event in events)
            raise RefusedError(f"{op} takes {forms}")
        return chosen if op == SET else chosen[:1]

    def request(self, t: int, event: str, arguments: Sequence[Value]) -> dict[str, Any]:
        trigger = self._model.triggers[event]
        keys = {
            name: to_json(type_, value)
            for (name, type_), value in zip(trigger.arguments.fields, arguments, strict=True)
            if name not in trigger.defaults or value != trigger.defaults[name]
        }
        return {"t": t, "op": trigger.op, **keys}

    def emissions(self, sent: Sent) -> list[Emission]:
        items = []
        for name, record in sent:
            kind, write = self._outputs[name]
            fields = write(record)
            items.append({"t": fields["t"], "kind": kind, **fields})
        return items


def _keys(event: Trigger) -> list[str]:
    return [name for name, _ in event.arguments.fields]


def _required(event: Trigger) -> set[str]:
    return set(_keys(event)) - event.defaults.keys()


def _happening(event: Trigger, keys: Mapping[str, Any]) -> Happening:
    arguments = tuple(
        read_value(name, type_, keys[name]) if name in keys else event.defaults[name]
        for name, type_ in event.arguments.fields
    )
    return event.name, arguments
