"""What there is to choose from: procedures with their parameters, and faults."""

from collections.abc import Iterator
from textwrap import wrap

from modespec.bench.faults import all_faults
from modespec.bench.overrides import range_text
from modespec.bench.plan import Plan

_WIDTH = 100


def procedure_lines(plan: Plan, *, in_full: bool) -> Iterator[str]:
    width = max(len(each.id) for each in plan.procedures)
    for procedure in plan.procedures:
        yield f"{procedure.id:{width}}  {procedure.title}"
        if not in_full:
            continue
        lines = [procedure.about, f"From {', '.join(procedure.sources) or 'the sequence file'}."]
        lines += [] if procedure.applies in ("true", "false") else [f"For {procedure.applies}."]
        for name, value in plan.parameters_of(procedure).items():
            each, shown = (
                procedure.parameters[name],
                [*value] if isinstance(value, tuple) else value,
            )
            lines.append(f"{name} = {shown}  # {each.about}: {range_text(each)}")
        for line in lines:
            yield from wrap(line, _WIDTH, initial_indent=" " * 4, subsequent_indent=" " * 6)


def fault_lines() -> Iterator[str]:
    width = max(map(len, all_faults()))
    for fault in all_faults().values():
        text = f"{fault.name:{width}}  {fault.about.rstrip('.')}. Fails {' '.join(fault.caught_by)}"
        yield from wrap(text, _WIDTH, subsequent_indent=" " * (width + 2), break_on_hyphens=False)
