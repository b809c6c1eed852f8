"""Procedure 24's sequence: enter a state, send a pattern, and read the state that it leaves."""

from collections.abc import Iterator
from functools import partial
from itertools import cycle, islice

from modespec.bench.frames import SILENCE, df
from modespec.bench.procedures.elm.commands import SURVEILLANCE_PATTERNS, UPLINK, Patterns
from modespec.bench.procedures.elm.link import CODES
from modespec.bench.procedures.elm.uplink_link import LONGEST, SET_UP, UplinkLink
from modespec.bench.procedures.elm.uplink_rules import FINAL, INITIAL, INTERMEDIATE, REQUEST
from modespec.bench.procedures.elm.uplink_states import (
    EMPTY,
    FIRST_SEGMENT,
    LENGTHS,
    NOT_COMM_C,
    OPEN,
    SEGMENT,
    WITH_TAS,
    Pattern,
    State,
    enhanced_states,
    patterns,
    standard_states,
)

SAMPLED_PATTERNS = 17  # for each enhanced state, where the whole is not asked for

_REPLY, _TAS, _HOLDER = "The reply to each pattern", "TAS afterwards", "The reservation afterwards"
_OTHER = "TAS of another code afterwards"
_RC = {WITH_TAS: FINAL, SEGMENT: INTERMEDIATE, FIRST_SEGMENT: INITIAL}
_SAMPLE = 41  # of the enhanced states, one in so many when thinned


def enter(link: UplinkLink, code: int, length: int, *, is_held: bool) -> None:
    """By the fewest interrogations."""
    store, holder = link.store(code), code if is_held else None
    if store.holder not in (None, holder) or (length == EMPTY and store.segments):
        link.renew()
        link.close_out(code if link.is_enhanced else store.holder or 0)
    reserves_itself = link.is_enhanced and code and length != EMPTY
    if is_held and store.holder is None and not reserves_itself:
        link.renew()
        link.reserve(code)
    if length == OPEN and not store.missing:
        link.renew()
        last = link.bench.random.randrange(2, LONGEST)
        link.segment(SET_UP, INITIAL, last, link.text(code, last))
    if length in LENGTHS and (store.length != length or store.missing):
        link.renew()
        link.message(SET_UP, [link.text(code, nc) for nc in range(length)])


def combinations(link: UplinkLink) -> None:
    of = "combinations"
    link.declare(_REPLY, "ULM-005 ULM-009 ULM-011 ULM-029 ENU-003 ENU-004 UM-002 UM-005", of)
    segments = "ULM-003 ULM-004 ULM-006 ULM-007 ULM-013 ULM-014"
    closeouts = "ULM-015 ULM-016 ULM-017 ULM-023 ULM-024 ULM-025 ULM-028 ENU-005"
    link.declare(_TAS, f"{segments} {closeouts}", of)
    link.declare(_HOLDER, "ULM-018 ULM-020 ULM-023 ULM-024 ULM-025 ULM-028 ENU-004 UM-001", of)
    link.declare(_OTHER, "ENU-002 ENU-005", of)
    variants, random = Patterns(link, UPLINK), link.bench.random
    before: tuple[int, ...] = ()
    plan = list(_enhanced_plan(link) if link.is_enhanced else _standard_plan(link))
    _note_if_sampled(link, plan)
    number, count = link.bench.conditions.share
    for state, chosen in plan[number::count]:
        codes = state.codes or (random.choice(CODES[1:]),)
        if link.is_enhanced:
            left = [code for code in before if code not in codes]
            link.trial("between states", partial(_scatter, link, left))
            before = codes
        for pattern in chosen:
            run = partial(_combine, link, variants, state, codes, pattern)
            link.trial(partial("{}, pattern {}".format, state, pattern.number), run)
            link.collect()
    link.finish()


def _note_if_sampled(link: UplinkLink, plan: list[tuple[State, list[Pattern]]]) -> None:
    states = len(list(enhanced_states() if link.is_enhanced else standard_states()))
    each = len(patterns(is_enhanced=link.is_enhanced))
    run = sum(len(chosen) for _, chosen in plan)
    if run == states * each or link.antenna:
        return
    said = (
        f"Level {link.level} is a sample: {run:,} of the {states * each:,} combinations, in "
        f"{len(plan)} of the {states} states."
    )
    link.bench.record.note(said, None if link.is_thinned else "INT-BELM-001")


def _standard_plan(link: UplinkLink) -> Iterator[tuple[State, list[Pattern]]]:
    states = list(standard_states())
    if link.is_thinned:
        states = [s for s in states if s.length <= 2 and s.codes in ((), (11,))]
    return ((state, patterns(is_enhanced=False)) for state in states)


def _enhanced_plan(link: UplinkLink) -> Iterator[tuple[State, list[Pattern]]]:
    """The states of each number work through the patterns together, in a shuffled order."""
    shuffled, count = patterns(is_enhanced=True), link.bench["enhanced_patterns"]
    if link.antenna or link.bench.conditions.asked_config["level"] != link.level:
        count = min(count, SAMPLED_PATTERNS)
    link.bench.random.shuffle(shuffled)
    supply = {number: cycle(shuffled) for number in (1, 7, 8, 9)}
    for state in list(enhanced_states())[:: _SAMPLE if link.is_thinned else 1]:
        chosen = list(islice(supply[state.number], count))
        # The draw seldom has the few that close out, or one for a code that is in the state.
        codes, drawn = {None, *state.codes}, set(chosen)
        own = [each for each in shuffled if each.iis in codes and each not in drawn]
        commands = [each for each in own if each.number in SURVEILLANCE_PATTERNS]
        for kind in (commands, [each for each in own if each.number not in SURVEILLANCE_PATTERNS]):
            chosen += link.bench.random.sample(kind, min(3, len(kind)))
        yield state, chosen


def _scatter(link: UplinkLink, codes: list[int]) -> None:
    """Codes that the state does not name are put in any condition."""
    for code in codes:
        conditions = ((EMPTY, False), (EMPTY, True), (OPEN, True), (2, True))
        length, is_held = link.bench.random.choice(conditions)
        enter(link, code, length, is_held=is_held)


def _combine(
    link: UplinkLink, variants: Patterns, state: State, codes: tuple[int, ...], pattern: Pattern
) -> None:
    bench = link.bench
    link.renew()
    for code in codes:
        enter(link, code, state.length, is_held=state.number > 3)
    code = bench.random.choice(codes)
    others = [each for each in CODES if each != code]
    iis = pattern.iis
    if iis is None:
        iis = bench.random.choice(others) if state.number in (4, 5, 6) else code
    stored = code if state.number > 3 or link.is_enhanced else 0
    variants.intrude(stored)
    if pattern.number in SURVEILLANCE_PATTERNS:
        command = variants.command(pattern.number, iis, stored)
        link.command(_REPLY, command)
        iis = command.sender or 0
    elif pattern.number == NOT_COMM_C:
        nothing = df(24, KE=0, ND=0, MD=0) if link.level > 3 else SILENCE
        link.ask(_REPLY, bench.uf(24, RC=REQUEST, SRS=0x8000, IIS=iis), nothing)
    else:
        link.segment(_REPLY, _RC[pattern.number], pattern.nc, link.text(iis, pattern.nc))
    link.probe(_TAS, _HOLDER, iis)
    # Harm to another code's message lasts, so after segments it need not be looked for each time.
    is_command = pattern.number in SURVEILLANCE_PATTERNS
    if link.is_enhanced and (is_command or link.is_thinned or not bench.random.randrange(16)):
        link.probe(_OTHER, None, code if code != iis else bench.random.choice(others))
