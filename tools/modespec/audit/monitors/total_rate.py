"""The total of extended squitters. Loss can only lower a count, and repeats are left out of it."""

from collections.abc import Iterator

import numpy

from modespec.audit.findings import Array, Finding, cited
from modespec.audit.monitors.capability_code import quiet_codes
from modespec.audit.streams import LATEST_REPEAT_S, REPEAT_S, is_repeat
from modespec.audit.stretch import Stretch

WINDOW_S = 60.0  # the model's account gives the limit for a window of any length
_MARGIN = 1.02  # that account keeps a unit a little inside the standard's limit
_MOST_LOSS = 0.5
_MEAN_DO181, _MEAN_ANNEX10 = "ESR-016", "ESR-017"
_PEAK = "ESR-018"


def judge(aircraft: Stretch) -> Iterator[Finding]:
    frames = aircraft.frames[aircraft.frames["extended"]]
    if not len(frames):
        return
    if aircraft.untimed:
        for requirement in (_MEAN_DO181, _MEAN_ANNEX10, _PEAK):
            yield Finding(requirement, "inconclusive", aircraft.untimed, cited(frames))
        return
    prompt = aircraft.jitter_s is not None and aircraft.slack_s < REPEAT_S
    frames = frames[~is_repeat(frames, REPEAT_S if prompt else LATEST_REPEAT_S)]
    whole = frames["t"][-1] - frames["t"][0] >= WINDOW_S
    heard = 1 - aircraft.loss if prompt and whole and aircraft.loss is not None else 0
    yield from _mean(aircraft, frames, heard)
    yield _peak(aircraft, frames, heard)


def _counts(frames: Array, span_s: float) -> Array:
    """How many frames lie within that span from each."""
    ends = frames["t"].searchsorted(frames["t"] + span_s)
    return numpy.asarray(numpy.maximum(1, ends - numpy.arange(len(frames))))


def _mean(aircraft: Stretch, frames: Array, heard: float) -> Iterator[Finding]:
    limits, counts = aircraft.rules.rate_limits, _counts(frames, WINDOW_S)
    rows = numpy.arange(len(frames))
    # An emergency or an advisory, which raises Annex 10's limit, shows in CA.
    urgent = numpy.append(0, numpy.cumsum(~numpy.isin(frames["CA"], quiet_codes(aircraft.rules))))
    spacing = numpy.where(
        urgent[rows + counts] > urgent[rows], limits.urgent_spacing_s, limits.usual_spacing_s
    )
    span_s = WINDOW_S + limits.credit_s + aircraft.slack_s
    widest = _MARGIN * (span_s / spacing + 1)
    usual = numpy.full(len(frames), _MARGIN * (span_s / limits.usual_spacing_s + 1))
    over = frames["t"][counts > widest]
    for requirement, own in ((_MEAN_DO181, usual), (_MEAN_ANNEX10, widest)):
        allowed = widest if len(over) else own
        worst = int((counts / allowed).argmax())
        seen = (
            f"{counts[worst]} extended squitters were heard in {WINDOW_S:g} s, "
            f"against a limit of about {allowed[worst] / _MARGIN:.0f}"
        )
        ends = cited(frames, [worst, worst + counts[worst] - 1])
        # A backlog that is stamped all at once fills one window, and no later one.
        if len(over) and over[-1] - over[0] > WINDOW_S:
            reason = f"{seen}, repeats apart, and the excess lasted. Each edition has such a limit."
            yield Finding(requirement, "violated", reason, ends)
        elif len(over):
            reason = f"{seen}, but only once: a backlog that was stamped late may explain it."
            yield Finding(requirement, "inconclusive", reason, ends)
        elif counts[worst] > allowed[worst]:
            reason = f"{seen}, but Annex 10 allows that in an emergency or an RA, as CA may show."
            yield Finding(requirement, "inconclusive", reason, ends)
        elif heard > 1 - _MOST_LOSS and len(frames) / heard <= _room(frames, allowed):
            reason = f"At most {seen}, and the mean stays under it allowing for loss."
            yield Finding(requirement, "consistent", reason, ends)
        else:
            reason = f"At most {seen}, but the log is too short, lossy or coarse to show an excess."
            yield Finding(requirement, "inconclusive", reason, ends)


def _room(frames: Array, allowed: Array) -> float:
    """How many frames the limit allows in the time for which the aircraft was heard."""
    gaps = numpy.diff(frames["t"])
    return float(gaps[gaps < WINDOW_S].sum() / WINDOW_S * allowed.min())


def _peak(aircraft: Stretch, frames: Array, heard: float) -> Finding:
    limits = aircraft.rules.rate_limits
    counts = _counts(frames, limits.peak_span_s - aircraft.slack_s)
    worst, over = int(counts.argmax()), frames["t"][counts > limits.peak]
    shown = cited(frames, numpy.arange(worst, worst + counts[worst]))
    seen = f"{counts[worst]} extended squitters in {limits.peak_span_s:.0f} s"
    if len(numpy.unique(over // LATEST_REPEAT_S)) > 2 and aircraft.jitter_s is not None:
        reason = f"There were {seen}, and more than {limits.peak} again and again."
        return Finding(_PEAK, "violated", reason, shown)
    if not len(over) and heard > 0.8:
        reason = f"With little loss there were at most {seen}, against a limit of {limits.peak}."
        return Finding(_PEAK, "consistent", reason, shown[:2])
    reason = (
        f"Loss and the stamps' errors leave open whether {limits.peak} in a second is exceeded."
    )
    return Finding(_PEAK, "inconclusive", reason, shown[:2])
