"""The bench's report, as a page and as a PDF."""

from io import BytesIO
from xml.etree import ElementTree

import pytest
from bench_documents import MARKUP, as_a_whole_real_run, results
from pypdf import PdfReader

from modespec.bench.report import report_page, report_pdf
from modespec.bench.report.contents import gauge_of
from modespec.bench.report.drawing import drawing
from modespec.bench.report.standing import headline, warnings


def pages_of(document):
    pages = PdfReader(BytesIO(report_pdf(document))).pages
    return [" ".join(each.extract_text().split()) for each in pages]


def labels(document):
    return [label for label, _ in warnings(document)]


def diagram(kind, *series, areas=()):
    names = ("x_low", "x_high", "y_low", "y_high")
    return {
        "kind": kind,
        **dict.fromkeys(("title", "x_label", "y_label"), MARKUP),
        "series": [{"label": MARKUP, "x": x, "y": y} for x, y in series],
        "areas": [dict(zip(names, each, strict=True)) for each in areas],
    }


def test_only_a_whole_real_run_has_no_warning():
    document = as_a_whole_real_run(results())
    assert (headline(document), labels(document)) == (("passed", "2 of 2 procedures passed"), [])
    document["procedures"][0]["parameters"]["x"] = {"changed": True}
    document["planned"].append("P2")
    assert headline(document)[0] == "incomplete"
    assert labels(document) == ["Incomplete", "Changed parameters"]
    faulty = results("slow-squitters")
    assert headline(faulty) == ("failed", "1 of 2 procedures failed")
    assert labels(faulty) == ["Simulation", "Planted fault", "Part of the set", "Reduced"]


def test_a_run_that_judged_nothing_has_not_passed():
    document = results() | {"procedures": [], "requirements": {}, "interpretations": {}}
    document["summary"]["passed"], document["self_test"]["verdict"] = 0, "failed"
    assert "failed its self-test" in pages_of(document)[0]
    assert "<title>Failed" in report_page(document)


def test_the_pdf_is_reproducible_and_every_page_says_that_it_is_simulated():
    document = results("slow-squitters")
    assert report_pdf(document) == report_pdf(document)
    first, verdicts, *rest = pages_of(document)
    assert "1 of 2 procedures failed" in first and "Planted fault. slow-squitters" in first
    assert verdicts.index("P6") < verdicts.index("P10")
    assert all("0017 · simulation, planted fault" in each for each in (verdicts, *rest))
    whole = " ".join(rest)
    assert "in bins of 15 ms" in whole and "How to judge that squitter intervals are even" in whole
    assert "Signature" in rest[-1]


@pytest.mark.parametrize(
    ("value", "low", "high", "where"),
    [
        (5, 0, 10, 0),
        (-1, 0, 10, -1),
        (1e9, 0, 10, 1),
        (95, 90, None, 0),
        (-80, -77, None, -1),
        (0, None, 0, 0),
        (3, None, 2, 1),
    ],
)
def test_a_gauge_puts_a_value_on_the_right_side_of_its_limits(value, low, high, where):
    at = gauge_of({"value": value, "low": low, "high": high, "uncertainty": 0, "unit": "dB"})
    assert (at.value > at.high) - (at.value < at.low) == where
    assert 0 < at.value < 1


def test_a_point_inside_an_area_is_drawn_inside_it():
    svg = ElementTree.fromstring(drawing(diagram("curves", ([1, 3], [5, 9]), areas=[(0, 2, 4, 6)])))
    area = svg.find("{*}rect[@class='allowed']")
    left, top, width, height = (float(area.get(key)) for key in ("x", "y", "width", "height"))
    line = svg.find("{*}g[@class='curve0']")[0].get("d")
    points = [tuple(map(float, each.split())) for each in line[1:].split("L")]
    assert points[0] == pytest.approx((left + width / 2, top + height / 2), abs=0.2)
    assert points[1][0] > left + width and points[1][1] < top


def test_curves_that_coincide_differ_without_colour():
    svg = ElementTree.fromstring(drawing(diagram("curves", *[([1, 2], [5, 5])] * 6)))
    curves = [svg.find(f"{{*}}g[@class='curve{number}']") for number in range(6)]
    assert len({line.get("stroke-dasharray") for line, _ in curves}) == 6
    assert len({markers.get("d") for _, markers in curves}) == 6


@pytest.fixture(scope="module")
def hostile():
    document = results("slow-squitters")
    text = f"{MARKUP} \u202e\0\ud800漢 {'W' * 200}"
    document["unit"]["serial_number"] = document["subject"]["description"] = text
    procedure = document["procedures"][0]
    procedure |= dict.fromkeys(("title", "about", "reason"), text) | {"raw": 'raw/"a b.jsonl.gz'}
    procedure["results"][0] |= dict.fromkeys(("name", "unit", "step"), text) | {"failures": [text]}
    procedure["exchanges"][0]["heard"] = procedure["tables"][0]["rows"][0][0] = text
    odd = [([], []), ([1], [1]), ([0, 1e-300], [-1e20, 1e20]), ([1e20, 1e20], [-3, -3])]
    procedure["diagrams"] = [
        diagram(kind, series, areas=[(None, None, None, None), (2, 1, 0, 0)][: len(series[0])])
        for kind in ("curves", "histogram", "pulses")
        for series in odd
    ]
    return document


def test_odd_text_and_figures_are_printed(hostile):
    assert '#panic("x") *b* & <svg onload=alert(2)> [U+202E]' in pages_of(hostile)[0]


def test_the_page_keeps_text_as_text_and_fits_a_phone(hostile, page, tmp_path):
    (tmp_path / "index.html").write_text(report_page(hostile), "utf-8")
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto((tmp_path / "index.html").as_uri())
    assert MARKUP in page.locator(".headline").inner_text()
    assert page.locator("script, [onload]").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.locator(".verdicts tbody tr").first.inner_text().split()[:2] == ["failed", "P6"]
    assert page.get_by_text('raw/"a b').get_attribute("href") == "./raw/%22a%20b.jsonl.gz"
    targets = page.evaluate("[...document.links].map(a => a.hash).filter(Boolean)")
    assert set(targets) <= set(page.evaluate("[...document.all].map(each => `#${each.id}`)"))
