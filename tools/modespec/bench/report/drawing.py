"""A diagram as SVG. Its colours are for paper, and the page's style changes them by class."""

from collections.abc import Callable, Iterator
from functools import partial
from html import escape
from itertools import pairwise
from math import ceil, isfinite

from modespec.bench.report.axes import Axis
from modespec.bench.report.standing import Json
from modespec.typesetting.characters import BREAK, printable

Points = list[tuple[float, float]]
Draw = Callable[[Points, int, Axis, Axis], str]

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 420, 54, 410, 6, 206
_LEGEND_TOP, _LEGEND_ROW, _LETTER, _LONGEST_LABEL = 256, 17, 6.4, 56
_INK, _GRID, _ALLOWED, _ALLOWED_EDGE = "#1b2430", "#d5dae1", "#c4e5cd", "#4f9c66"
_BARRED = "#fdf0ef"
_FONTS = "'Libertinus Serif', 'DejaVu Sans Mono', 'New Computer Modern Math'"
_MOST_MARKERS = 24
# Each is thinner than the last, with its own dashes and a marker that leaves the others in view.
_STYLES = (
    ("#4a97d8", 2.6, "none", "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0"),
    ("#c2570a", 1.7, "7 4", "m-2.6-2.6h5.2v5.2h-5.2z"),
    ("#1b2430", 1.2, "1.5 3", "m-4-4l8 8m0-8l-8 8"),
    ("#9440b5", 1.1, "9 3 2 3", "m0-6l5 9h-10z"),
    ("#0c7d72", 1.0, "3 6", "m-6 0h12m-6-6v12"),
    ("#b3204f", 0.8, "14 4", "m0-6.5l6.5 6.5l-6.5 6.5l-6.5-6.5z"),
)


def drawing(diagram: Json) -> str:
    kind = diagram["kind"]
    series = [
        sorted((x, y) for x, y in zip(each["x"], each["y"], strict=True) if isfinite(x + y))
        for each in diagram["series"]
    ]
    x, y, areas = _frame(diagram, series)
    # Where a curve has no area above or below it, it has no limit.
    strips = [_extent(each["x_low"], each["x_high"], x) for each in areas]
    strips = [(_LEFT, _RIGHT)] if areas and kind == "histogram" else strips
    strips = [] if kind == "pulses" else strips  # only their tops are judged
    parts = [_barred(left, _TOP, right - left, _BOTTOM - _TOP) for left, right in strips]
    parts += [*(_area(each, x, y) for each in areas), *_axes(diagram, x, y)]
    curve = partial(_curve, among=len(series))
    draw: Draw = curve if kind == "curves" else _bars if kind == "histogram" else _pulses
    parts += (draw(points, number, x, y) for number, points in enumerate(series) if points)
    if not any(series):
        parts.append(_text((_LEFT + _RIGHT) / 2, _BOTTOM / 2, "Nothing was measured"))
    legend, height = _legend(diagram, has_areas=bool(areas))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" role="img" '
        f'aria-label="{_safe(diagram["title"])}" font-family="{_FONTS}" font-size="13">'
        f"{''.join(parts)}{legend}</svg>"
    )


def _frame(diagram: Json, series: list[Points]) -> tuple[Axis, Axis, list[Json]]:
    """The data decides what is shown. The edge of an area widens it, unless that is far away."""
    xs, ys = ([point[n] for points in series for point in points] for n in (0, 1))
    is_histogram = diagram["kind"] == "histogram"
    edges = _bounds(diagram["areas"], "x")
    if is_histogram:
        reach = max(map(_bin_width, series), default=0)
        xs = [each + side * 2 * reach for each in xs for side in (-1, 1)]
    elif xs and (span := max(xs) - min(xs)):
        edges = [each for each in edges if min(xs) - span / 2 <= each <= max(xs) + span / 2]
    x = Axis.over([*xs, *edges], _LEFT, _RIGHT)
    areas = [
        each
        for each in diagram["areas"]
        if (each["x_low"] is None or each["x_low"] <= x.high)
        and (each["x_high"] is None or each["x_high"] >= x.low)
    ]
    ys += _bounds(areas, "y")
    if diagram["y_label"].endswith("(%)"):
        ys += [0, 100]
    if diagram["kind"] == "pulses" and ys:
        ys += [min(ys) - max(max(ys) - min(ys), 1), max(ys) + (max(ys) - min(ys)) / 4]
    return x, Axis.over(ys, _BOTTOM, _TOP, from_zero=is_histogram), areas


def _bounds(areas: list[Json], axis: str) -> list[float]:
    given = (each[f"{axis}_{side}"] for each in areas for side in ("low", "high"))
    return [each for each in given if each is not None and isfinite(each)]


def _area(area: Json, x: Axis, y: Axis) -> str:
    left, right = _extent(area["x_low"], area["x_high"], x)
    top, bottom = _extent(area["y_low"], area["y_high"], y)
    return _shaded(left, top, right - left, bottom - top)


def _extent(low: float | None, high: float | None, axis: Axis) -> tuple[float, float]:
    """One with no breadth is still drawn as a strip."""
    ends = (axis.start if low is None else axis(low), axis.end if high is None else axis(high))
    more = max(2 - abs(ends[0] - ends[1]), 0) / 2
    return min(ends) - more, max(ends) + more


def _shaded(x: float, y: float, width: float, height: float) -> str:
    place = f'x="{x:g}" y="{y:g}" width="{width:.1f}" height="{height:.1f}"'
    paint = f'fill="{_ALLOWED}" stroke="{_ALLOWED_EDGE}" stroke-width=".7"'
    return f'<rect class="allowed" {place} {paint}/>'


def _barred(x: float, y: float, width: float, height: float, edge: str = "none") -> str:
    place = f'x="{x:g}" y="{y:g}" width="{width:.1f}" height="{height:.1f}"'
    return f'<rect class="barred" {place} fill="{_BARRED}" stroke="{edge}" stroke-width=".5"/>'


def _axes(diagram: Json, x: Axis, y: Axis) -> Iterator[str]:
    across, up = x.ticks(9), y.ticks(6, whole=diagram["kind"] == "histogram")
    if max(len(label) for _, label in across) > 5:
        across = x.ticks(6)
    grid = "".join(f"M{at:g} {_TOP}V{_BOTTOM}" for at, _ in across)
    grid += "".join(f"M{_LEFT} {at:g}H{_RIGHT}" for at, _ in up)
    yield f'<path class="grid" d="{grid}" stroke="{_GRID}" stroke-width=".6"/>'
    yield f'<path class="axis" d="M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}" fill="none" stroke="{_INK}"/>'
    for at, label in across:
        yield _text(min(at, _WIDTH - len(label) * _LETTER / 2 - 2), _BOTTOM + 16, label)
    yield from (_text(_LEFT - 5, at + 4, label, "end") for at, label in up)
    yield _text((_LEFT + _RIGHT) / 2, _BOTTOM + 33, diagram["x_label"])
    label = _text(-(_TOP + _BOTTOM) / 2, 11, diagram["y_label"])
    yield f'<g transform="rotate(-90)">{label}</g>'


def _curve(points: Points, number: int, x: Axis, y: Axis, among: int) -> str:
    """Curves take turns to be marked, where they have points enough."""
    placed = [(x(each), y(value)) for each, value in points]
    every = max(ceil(len(placed) / _MOST_MARKERS), among if len(placed) >= 2.5 * among else 1)
    line = "M" + "L".join(f"{at:g} {up:g}" for at, up in placed)
    return _styled(number, line, placed[number % every :: every])


def _styled(number: int, line: str, marked: Points) -> str:
    colour, width, dashes, marker = _STYLES[number % len(_STYLES)]
    markers = "".join(f"M{at:g} {up:g}{marker}" for at, up in marked)
    return (
        f'{_pen(number, colour)}<path d="{line}" stroke-width="{width}" '
        f'stroke-dasharray="{dashes}"/><path d="{markers}" stroke-width="1.1"/></g>'
    )


def _pen(number: int, colour: str) -> str:
    style = f'fill="none" stroke="{colour}" stroke-linejoin="round"'
    return f'<g class="curve{number % len(_STYLES)}" {style}>'


def _bin_width(points: Points) -> float:
    return min((b[0] - a[0] for a, b in pairwise(points) if b[0] > a[0]), default=0)


def _bars(points: Points, number: int, x: Axis, y: Axis) -> str:
    """A single event is drawn high enough to be seen."""
    width = (x(x.low + _bin_width(points)) - x.start or 12) * 0.8
    bars = "".join(f"M{x(at):g} {_BOTTOM}V{min(y(n), _BOTTOM - 3):g}" for at, n in points if n)
    return _strokes(number, bars, max(width / (number + 1), 1.2))


def _pulses(points: Points, number: int, x: Axis, y: Axis) -> str:
    width = min(max((x(x.low + _bin_width(points)) - x.start) * 0.45, 1.2), 8)
    bars = "".join(f"M{x(at):g} {_BOTTOM}V{y(level):g}" for at, level in points)
    return _strokes(number, bars, width / (number + 1))


def _strokes(number: int, path: str, width: float) -> str:
    colour = _STYLES[number % len(_STYLES)][0]
    return f'{_pen(number, colour)}<path d="{path}" stroke-width="{width:.1f}"/></g>'


def _legend(diagram: Json, *, has_areas: bool) -> tuple[str, int]:
    """Gives the height of the whole drawing too."""
    labels = [each["label"] for each in diagram["series"]]
    parts, x, y = [], 4.0, _LEGEND_TOP
    shades = ["Allowed for the tops"] if diagram["kind"] == "pulses" else ["Allowed", "Not allowed"]
    for number, label in enumerate([*labels, *(shades if has_areas else [])]):
        width = 44 + len(_shortened(label)) * _LETTER
        if x > 4 and x + width > _WIDTH + 12:
            x, y = 4, y + _LEGEND_ROW
        if number == len(labels):
            parts.append(_shaded(x, y - 5, 26, 10))
        elif number > len(labels):
            parts.append(_barred(x, y - 5, 26, 10, _GRID))
        elif diagram["kind"] == "curves":
            parts.append(_styled(number, f"M{x:g} {y}h28", [(x + 14, y)]))
        else:
            parts.append(_strokes(number, f"M{x + 20:g} {y - 6}v12", 8 / (number + 1)))
        parts.append(_text(x + 32, y + 4, label, "start"))
        x += width
    return "".join(parts), y + 10


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    place = f'x="{x:g}" y="{y:g}" text-anchor="{anchor}"'
    return f'<text {place} fill="{_INK}">{_safe(_shortened(text))}</text>'


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_LABEL else f"{text[: _LONGEST_LABEL - 1]}…"


def _safe(text: str) -> str:
    return escape(printable(text).replace(BREAK, ""))
