"""Changed parameters, which must lie within their limits."""

from collections.abc import Sequence
from typing import Any

from modespec.bench.procedure import Parameter, Procedure, Value
from modespec.inputs.errors import InputError, Location, suggestion
from modespec.inputs.quoting import quoted

MOST_IN_A_LIST = 200


def overridden(
    procedures: Sequence[Procedure], name: str, given: Any, where: Location | None = None
) -> dict[str, Value]:
    """The value for each of these procedures that has the parameter. One of them must."""
    having = [each for each in procedures if name in each.parameters]
    if not having:
        known = [known for each in procedures for known in each.parameters]
        whose = procedures[0].id + " has no" if len(procedures) == 1 else "no procedure has the"
        raise InputError(f"{whose} parameter {quoted(name)}{suggestion(name[:60], known)}", where)
    try:
        return {
            each.id: _value(f"{name} of {each.id}", each.parameters[name], given) for each in having
        }
    except ValueError as error:
        raise InputError(str(error), where) from None


def range_text(parameter: Parameter) -> str:
    return f"{parameter.low:g} to {parameter.high:g} {parameter.unit}".strip()


def _value(name: str, parameter: Parameter, given: Any) -> Value:
    if not isinstance(parameter.default, tuple):
        return _number(name, parameter, given, whole=isinstance(parameter.default, int))
    listed = given if isinstance(given, list) else [given]
    if not 1 <= len(listed) <= MOST_IN_A_LIST:
        raise ValueError(f"{name} must list 1 to {MOST_IN_A_LIST} numbers")
    whole = all(isinstance(each, int) for each in parameter.default) and not parameter.unit
    return tuple(_number(name, parameter, each, whole=whole) for each in listed)


def _number(name: str, parameter: Parameter, given: Any, *, whole: bool) -> float:
    if isinstance(given, bool) or not isinstance(given, int | float):
        raise ValueError(f"{name} must be a number, not {quoted(str(given))}")
    if not parameter.low <= given <= parameter.high:
        raise ValueError(f"{name} must be from {range_text(parameter)}, not {str(given)[:20]}")
    if whole and given != int(given):
        raise ValueError(f"{name} must be a whole number, not {given}")
    return int(given) if whole else given
