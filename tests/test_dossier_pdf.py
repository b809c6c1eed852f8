"""The PDF, read back as text."""

import io
import re
import unicodedata
from collections import Counter

import pytest
from pypdf import PdfReader

from modespec.dossier.pdf import render_pdf
from modespec.dossier.pdf.failures import MAX_TIMELINES
from modespec.dossier.pdf.ids import id_ranges
from modespec.typesetting.characters import BREAK, printable

HASH = "0123456789abcdef" * 4
CHAPTERS = [
    "Configuration",
    "Totals",
    "Failures",
    "Traceability matrix",
    "Requirements",
    "Gaps",
    "Assurance",
    "Signatures",
]
GAPS = [f"{what}_without_requirement" for what in "shalls transitions properties scenarios".split()]
GAPS += [f"requirements_without_{what}" for what in ("model", "property", "scenario")]


def requirement(name, verdict="verified", **changes):
    return {
        "id": name,
        "title": "A title",
        "text": "The door shall shut.",
        "system": "transponder",
        "applies": "true",
        "method": "test",
        "depth": "frame",
        "disposition": None,
        "derived": None,
        "sources": [{"document": "do181d", "clause": "2.2.1", "shalls": [1, 3]}],
        "file": "spec/door.yaml",
        **{key: [] for key in "differs_from interpretations model properties scenarios".split()},
        "verdict": verdict,
        "reasons": [],
        "review": {"status": "unreviewed", "accepted": [], "changes": []},
        "attestation": None,
    } | changes


def run(name, message=None):
    exchanges = ["0.5 s -> UF11: no reply"]
    return {
        "edition": "do181d",
        "level": 2,
        "example": {"code": "5"},
        "requirements": [name],
        "outcome": "failed" if message else "passed",
        "failure": message
        and {"line": 14, "step": "Then it answers", "message": message, "exchanges": exchanges},
    }


def scenario(name, line, runs):
    outcomes = {each["outcome"] for each in runs}
    return {
        "name": name,
        "file": "features/door.feature",
        "line": line,
        "requirements": sorted({name for each in runs for name in each["requirements"]}),
        "outcome": "failed" if "failed" in outcomes else "passed" if runs else "not-run",
        "runs": runs,
    }


def proof(name, outcome, story=None):
    return {
        "name": name,
        "says": "It stays shut.",
        "file": "properties/door.yaml",
        "line": 3,
        "requirements": [],
        "outcome": outcome,
        "detail": f"The detail of {name}",
        "counterexample": story and {"story": story, "file": f"counterexamples/{name}.json"},
    }


def document(requirements, subject=(), **changes):
    verdicts = Counter(each["verdict"] for each in requirements)
    return {
        "modespec": "0.1.0",
        "created": "2031-02-03T04:05:06Z",
        "subject": {
            "target": "runtime",
            "project": None,
            "description": "the door model",
            "proofs_credited": True,
            "profile": None,
        }
        | dict(subject),
        "summary": dict.fromkeys(("verified", "failed", "open", "manual"), 0) | verdicts,
        "requirements": requirements,
        "documents": {"do181d": "A working draft"},
        "coverage": {"shalls": {"do181d": {"shalls": 9, "accounted_for": 7}}},
        "gaps": {key: [] for key in GAPS},
        "proofs": [],
        "scenarios": [],
        "assurance": None,
        "mutation": None,
        "reviews": {"accepted": 0, "suspect": 0, "unreviewed": len(requirements), "attested": 0},
        "provenance": {
            "git": {"revision": "abc123", "dirty": True},
            "tools": {"z3": "4.99"},
            "seeds": {"scenarios": 77},
            "options": {"strict": False},
            "inputs_sha256": HASH,
        },
    } | changes


def squeezed(text):
    return "".join(text.split())


class Text(str):
    """Where a line ends, and how wide a space is, are not the tests' business."""

    def __contains__(self, part):
        return squeezed(part) in squeezed(self)


class Printed:
    def __init__(self, evidence):
        self.reader = PdfReader(io.BytesIO(render_pdf(evidence)))
        self.pages = [Text(page.extract_text()) for page in self.reader.pages]
        self.starts = {
            mark.title.lstrip("0123456789 "): self.reader.get_destination_page_number(mark)
            for mark in self.reader.outline
            if not isinstance(mark, list)
        }

    def chapter(self, title):
        start = self.starts[title]
        end = min((page for page in self.starts.values() if page > start), default=None)
        return Text("\n".join(self.pages[start:end]))

    def entry(self, name):
        entries = re.split(r"(?m)^(?=DOOR-\d+ )", self.chapter("Requirements"))
        return next(Text(each) for each in entries if each.startswith(name))


@pytest.fixture(scope="module")
def eventful():
    shared = scenario("It shuts", 10, [run("DOOR-001"), run("DOOR-002", "it drew no reply")])
    change = {"kind": "model", "name": "delay", "change": "changed", "diff": ["-18 s", "+21 s"]}
    accepted = {"by": "Reviewer A", "date": "2031-01-01", "note": "Read it", "current": False}
    attested = {"by": "Reviewer B", "date": "2031-01-02", "reference": "TR-7", "note": ""}
    attested |= {"unit": None, "current": True, "changes": []}
    requirements = [
        requirement(
            "DOOR-001",
            interpretations=["INT-DOOR-009"],
            model=[{"kind": "transition", "name": "door.shut.1"}],
            properties=[{"name": "holds"}],
            scenarios=[shared],
            review={"status": "suspect", "accepted": [accepted], "changes": [change]},
        ),
        requirement(
            "DOOR-002",
            "failed",
            reasons=["its scenario did not pass"],
            properties=[{"name": "breaks"}],
            scenarios=[shared],
        ),
        requirement("DOOR-003", "manual", attestation=attested, system="installation"),
        requirement("DOOR-004", "manual", attestation=attested | {"current": False}),
        requirement("DOOR-005", "failed", attestation=attested),
        requirement("DOOR-006", "open", sources=[], derived="It follows", reasons=["no scenario"]),
        *(requirement(f"DOOR-{number}", "open") for number in range(100, 130)),
    ]
    score = {"mutants": 9, "equivalent": 1, "by_scenarios": 6, "by_proofs": 2, "false_link": False}
    false_link = score | {"by_scenarios": 0, "by_proofs": 0, "false_link": True, "reason": None}
    check = {"group": "coverage", "name": "states", "passed": False, "detail": "One is missed"}
    evidence = document(
        requirements,
        scenarios=[shared],
        proofs=[
            proof("holds", "proved"),
            proof("breaks", "refuted", ["1.0 s -> the first step", "2.0 s <- the wrong reply"]),
            proof("empty", "vacuous"),
        ],
        orphaned_reviews=[{"requirement": "GONE-001"}],
        assurance=[check | {"story": ["ajar is never entered"]}],
        mutation={
            "complete": False,
            "summary": {"mutants": 10, "equivalent": 1, "caught": 6, "survived": 3},
            "requirements": {"DOOR-001": score, "DOOR-002": false_link},
            "survivors": [{"key": str(n), "reason": "It is left free"} for n in range(3)],
        },
    )
    evidence["gaps"] |= {
        "shalls_without_requirement": [{"document": "do181d", "clause": "2.9", "shalls": [2, 4]}],
        "requirements_without_model": ["DOOR-101", "DOOR-006", "DOOR-100"],
        "transitions_without_requirement": [{"name": "door.x.1", "file": "door.yaml", "line": 8}],
    }
    return evidence


@pytest.fixture(scope="module")
def printed(eventful):
    return Printed(eventful)


def test_the_title_page_has_subject_totals_and_caveats(printed):
    for part in (
        "The door model",
        "1 ✓ verified",
        "2 ✗ failed",
        "31 ○ open",
        "2 ◆ manual",
        "Scenario runs 1 of 2 passed ✗ failed",
        "Properties 1 of 3 proved ✗ failed",
        "Checks on the checks 0 of 1 passed ✗ failed",
        "66.6%, in a partial run",
        "abc123, dirty",
        "says nothing about a real transmitter",
        "not the published standard",
    ):
        assert part in printed.pages[0]


def test_contents_and_bookmarks_lead_to_each_chapter(printed):
    assert list(printed.starts) == ["Contents", *CHAPTERS]
    contents = squeezed(printed.chapter("Contents")).replace("\u2060", "")
    for number, title in enumerate(CHAPTERS, 1):
        page = printed.starts[title]
        assert f"{number} {title}" in printed.pages[page]
        assert re.search(rf"{number}{squeezed(title)}\.+{page + 1}", contents)


def test_a_loose_page_says_what_it_is(printed):
    for number, page in enumerate(printed.pages, 1):
        assert f"Page {number} of {len(printed.pages)}" in page
        for part in ("The door model", "modespec certifies nothing", HASH[:16]):
            assert part in page


def test_the_configuration_has_provenance_and_sources(printed):
    for part in ("runtime", "z3: 4.99", "scenarios: 77", "strict: false", HASH, "draft 7 of 9"):
        assert part in printed.chapter("Configuration")


def test_totals_are_by_document_and_by_system(printed):
    lines = [line.split() for line in printed.chapter("Totals").splitlines()]
    for row in ("do181d 1 2 30 2 35 1", "(derived) 0 0 1 0 1 0", "installation 0 0 0 1 1 1"):
        assert row.split() in lines


def test_failures_have_reason_step_and_story(printed):
    for part in (
        "DOOR-002 A title its scenario did not pass",
        "1 of 2 failed, in do181d",
        "level 2; example code=5",
        "Then it answers line 14",
        "it drew no reply",
        "0.5 s -> UF11: no reply",
        "the first step 2.0 s <- the wrong reply",
        "modespec replay counterexamples/breaks.json",
        "empty ✗ vacuous",
        "ajar is never entered",
    ):
        assert part in printed.chapter("Failures")
    assert "The detail of holds" not in printed.chapter("Failures")


def test_the_matrix_goes_both_ways(printed):
    matrix = printed.chapter("Traceability matrix")
    assert "DOOR-001 A title 1 1 of 1 1 of 1 ✓ verified ▲ suspect" in matrix
    assert "DOOR-002 A title 0 of 1 0 of 1 ✗ failed" in matrix
    assert "2.2.1 ✓ DOOR-001 ✗ DOOR-002 ◆ DOOR-003" in matrix


def test_the_matrix_gives_the_page_of_each_requirement(printed, eventful):
    rows = re.findall(r"(?m)^(DOOR-\d+) A title.* (\d+)$", printed.chapter("Traceability matrix"))
    assert len(rows) == len(eventful["requirements"])
    assert len({page for _, page in rows}) > 1
    for name, page in rows:
        assert int(page) > printed.starts["Requirements"]
        assert f"{name} A title" in printed.pages[int(page) - 1]


def test_a_requirement_has_its_links_score_and_review(printed):
    for part in (
        "▲ suspect ✓ verified The door shall shut.",
        "do181d 2.2.1 (1, 3)",
        "INT-DOOR-009",
        "transition door.shut.1",
        "✓ proved holds",
        "Of 8 mutants, its scenarios caught 6 and its proofs 2",
        "An earlier version was accepted by Reviewer A on 2031-01-01. Read it",
        "Changed model: delay -18 s +21 s",
    ):
        assert part in printed.entry("DOOR-001")
    assert "False link. No reason is given." in printed.entry("DOOR-002")
    assert "Derived It follows Why no scenario" in printed.entry("DOOR-006")


def test_only_a_requirements_own_runs_count(printed):
    assert "✓ passed It shuts (1 run)" in printed.entry("DOOR-001")
    assert "✗ failed It shuts (1 of 1 run)" in printed.entry("DOOR-002")


def test_only_a_current_attestation_of_a_manual_requirement_is_shown_as_attested(printed):
    attested = printed.entry("DOOR-003")
    assert "◆ attested by Reviewer B on 2031-01-02. Reference: TR-7" in attested
    assert not re.search("verified|passed|✓", attested)
    assert "▲ lapsed" in printed.entry("DOOR-004")
    for name in ("DOOR-004", "DOOR-005"):
        assert "TR-7" in printed.entry(name)
        assert "attested" not in printed.entry(name)
    assert re.findall(r"(DOOR-\d+).*attested", printed.chapter("Traceability matrix")) == [
        "DOOR-003"
    ]


def test_gaps_go_both_ways(printed):
    for part in (
        "no requirement cites: 1 do181d 2.9 (2, 4)",
        "without a model element: 3 DOOR-006, DOOR-100 to 101",
        "Transitions without a requirement: 1 door.x.1 (door.yaml:8)",
        "Scenarios without a requirement: none",
        "no longer a requirement: 1 GONE-001",
    ):
        assert part in printed.chapter("Gaps")


def test_a_range_holds_no_id_that_was_not_given():
    names = ["A-1000", "A-001", "A-002", "A-003", "A-005", "B-006", "A-999"]
    assert id_ranges(names) == "A-001 to 003, A-005, A-999, A-1000, B-006"


def test_assurance_has_checks_and_mutation(printed):
    for part in (
        "✗ failed coverage states One is missed",
        "only partial",
        "6 of the other 9 (66.6%)",
        "DOOR-002 No reason is given.",
        "3 It is left free",
    ):
        assert part in printed.chapter("Assurance")


def test_the_signature_block_is_empty_and_names_the_inputs(printed):
    assert HASH in printed.pages[-1]
    assert "Name Date Signature Prepared Reviewed Approved modespec" in printed.pages[-1]


def test_someone_elses_unit_gets_its_profile_and_no_proofs():
    skipped = scenario("It opens", 20, [])
    profile = {"name": "XP-200", "details": {"Part number": "200-1"}, "configurable": ["address"]}
    subject = {"target": "exec:./unit", "description": "the program", "proofs_credited": False}
    excluded = requirement(
        "DOOR-001",
        "not-applicable",
        reasons=["it needs level 3"],
        properties=[{"name": "holds"}],
        scenarios=[skipped],
    )
    subject["profile"] = profile | {"config": {"level": 2, "diversity": False}}
    printed = Printed(document([excluded], subject, scenarios=[skipped]))
    for part in ("XP-200: the program", "1 \u2212 not applicable", "None was run or credited"):
        assert part in printed.pages[0]
    for part in ("Part number 200-1", "Configurable address", "level 2 diversity false"):
        assert part in printed.chapter("Configuration")
    for part in ("not credited holds", "not run It opens", "it needs level 3"):
        assert part in printed.entry("DOOR-001")
    assert "No check of this run failed" in printed.chapter("Failures")


def test_a_project_without_requirements_or_git_is_printed():
    evidence = document([])
    evidence["provenance"] |= {"git": None, "seeds": {}}
    printed = Printed(evidence)
    assert "No git revision is known" in printed.pages[0]
    assert "Not run" in printed.chapter("Assurance")


def test_a_timeline_is_shown_in_place_of_the_raw_exchanges():
    failing = run("DOOR-001", "it answered")
    failing["failure"]["timeline"] = [
        {"t": -2_000_000_000, "direction": "to", "text": "power on"},
        {"t": None, "direction": "remark", "text": "9 squitters, then"},
        {"t": 128_000, "direction": "from", "text": "reply DF4"},
    ]
    evidence = document([requirement("DOOR-001")], scenarios=[scenario("Late", 1, [failing])])
    failures = Printed(evidence).chapter("Failures")
    assert "-2.000000000 s -> power on 9 squitters, then 0.000128000 s <- reply DF4" in failures
    assert "UF11" not in failures


def test_a_dead_unit_has_every_failure_listed_but_not_every_timeline():
    count = MAX_TIMELINES + 2
    scenarios = [scenario(f"Case {n}.", n, [run("DOOR-001", "it died")]) for n in range(count)]
    evidence = document([requirement("DOOR-001", "failed")], scenarios=scenarios)
    failures = Printed(evidence).chapter("Failures")
    assert failures.count("it died") == count
    assert failures.count("no reply") == MAX_TIMELINES
    assert f"Only the first {MAX_TIMELINES}" in failures


def test_the_bytes_depend_only_on_the_evidence(eventful, printed, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TZ", "Asia/Tokyo")
    assert render_pdf(eventful) == printed.reader.stream.getvalue()
    assert printed.reader.metadata["/CreationDate"].startswith("D:20310203040506")


def saying(text):
    """A document with the text wherever users' text goes."""
    failing = scenario(text, 1, [run("DOOR-001", text)])
    change = {"kind": "model", "name": text, "change": "added", "diff": [text]}
    record = {"by": text, "date": "2031-01-01", "note": text, "current": False}
    failed = requirement(
        "DOOR-001",
        "failed",
        **dict.fromkeys(("title", "text", "applies", "derived"), text),
        reasons=[text],
        sources=[{"document": text, "clause": text, "shalls": []}],
        scenarios=[failing],
        review={"status": "suspect", "accepted": [record], "changes": [change]},
        attestation=record | {"reference": text, "unit": text, "changes": []},
    )
    profile = {"name": text, "details": {text: text}, "config": {text: text}, "configurable": []}
    subject = {"description": text, "target": text, "profile": profile}
    return document([failed], subject, scenarios=[failing], proofs=[proof(text, "refuted", [text])])


def occurrences(text):
    return squeezed("".join(Printed(saying(text)).pages)).count(squeezed(text))


def test_markup_stays_text():
    markup = r"""#read("x") $a$ *b* _c_ <a> @d \n \u{41} `e` // ] -- 'f' ~"""
    assert occurrences(markup) == occurrences("x" * len(markup)) > 20


def test_characters_that_cannot_be_shown_are_spelled_out():
    entry = Printed(saying("a漢\x00\u202e\u200b😀\ud800e\u0301 µs")).entry("DOOR-001")
    assert "a[U+6F22][U+0000][U+202E][U+200B][U+1F600][U+D800]é µs" in entry


def test_the_fonts_have_every_character_that_is_not_spelled_out():
    kept = [chr(n) for n in range(0x21, 0x3000) if printable(chr(n)) == chr(n)]
    text = " ".join(kept)
    entry = Printed(document([requirement("DOOR-001", title=text, text=text, applies=text)]))
    counts = Counter(entry.chapter("Requirements"))
    assert len(kept) > 1000
    # Typst refuses any missing glyph. pypdf misreads those that are drawn in two parts.
    whole = [each for each in kept if not unicodedata.decomposition(each)]
    assert [each for each in whole if counts[each] < 3] == []


@pytest.mark.parametrize("text", ["W" * 90, "! " * 60, "W" * 24], ids=len)
def test_a_long_word_stays_on_the_page(text):
    """Each piece of text ends no sooner than it would if its letters were narrow."""
    printed, edges = Printed(saying(text)), []

    def measure(shown, page_matrix, text_matrix, font, size):
        if font and shown.strip():
            table = font["/DescendantFonts"][0].get_object()["/W"]
            narrowest = min(width for width in table[2::3] if width) / 1000
            width = sum(0.6 if each == "W" else narrowest for each in shown.strip())
            edges.append(page_matrix[4] + text_matrix[4] + width * size)

    for page in printed.reader.pages:
        page.extract_text(visitor_text=measure)
    assert 500 < max(edges) < printed.reader.pages[0].mediabox.width - 30
    assert text in printed.entry("DOOR-001")
    assert BREAK not in "".join(printed.pages)


def test_an_entry_that_is_longer_than_a_page_loses_nothing():
    reasons = [f"reason {number}." for number in range(150)]
    printed = Printed(document([requirement("DOOR-001", "open", reasons=reasons)]))
    first, last = (
        next(n for n, page in enumerate(printed.pages) if each in page) for each in reasons[::149]
    )
    assert first < last
    assert all(each in printed.chapter("Requirements") for each in reasons)
