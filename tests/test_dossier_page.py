"""The dossier of a project with a fault, reviews and hostile text, read in headless Chromium."""

import json
import shutil
from types import SimpleNamespace

import pytest
from bench_documents import as_a_whole_real_run, results
from playwright.sync_api import expect
from pypdf import PdfReader
from trials import MARKUP, add_trial, cut_down, edit

from modespec.audit.findings import KIND
from modespec.dossier.bench_evidence import bench_evidence, read_runs
from modespec.dossier.page import render_page
from modespec.dossier.pdf.bench import bench_lines
from modespec.inputs.errors import InputError
from modespec.inputs.project import FOLDERS, Project

CLAIM = "multisite-lockout-is-over-after-19-s"
BENCH_LABELS = "simulation, planted fault, part of the set, reduced"
HOSTILE_CHART = """\
charts:
  hostile:
    about: "</script><img src=x onerror=alert(1)>"
    states: [graph, node]
    transitions:
      - trigger: power_on
        when: 'config.level < 3 and config.edition != "annex10"'
        dest: node
"""
AUDIT = {
    "format_version": 1,
    "kind": KIND,
    "modespec": "0",
    "logs": [{"name": "night.csv", "sha256": None, "frames": 1, "aircraft": 1}],
    "findings": [
        {"address": "2078CE", "log": 0, "requirement": "PAR-001", "verdict": "violated"}
        | {"reason": MARKUP, "frames": [{"place": ":1", "frame": "5D2078CEF732C1"}]}
    ],
}


@pytest.fixture(scope="module")
def dossier(project, run_modespec, tmp_path_factory):
    """Reviewed and attested; then the lockout was lengthened to 20 s."""
    root = tmp_path_factory.mktemp("dossier")
    for folder in FOLDERS:
        shutil.copytree(project.root / folder, root / folder)
    copy = Project.locate(root)
    cut_down(copy, [CLAIM], ["lockout", "parity"])
    add_trial(copy)
    (root / "model/hostile.yaml").write_text(HOSTILE_CHART)
    for command in (
        ("review", "LOCK-003", "PAR-001", "--by", MARKUP),
        ("attest", "TRY-003", "--by", "Reviewer B", "--reference", "Report 12"),
    ):
        assert run_modespec(*command, "--project", root).returncode == 0
    edit(copy, "model/lockout.yaml", "nominal: 18 s", "nominal: 20 s")
    (root / "audit.json").write_text(json.dumps(AUDIT))
    # PAR-002 is verified by its scenarios, and made to fail in the second run of the bench.
    faulty = json.loads(json.dumps(results("slow-squitters")).replace("ASQ-002", "PAR-002"))
    faulty["subject"]["description"] = MARKUP
    (root / "faulty.json").write_text(json.dumps(faulty))
    (root / "good").mkdir()
    (root / "good/results.json").write_text(json.dumps(as_a_whole_real_run(results())))
    given = ("--field", "audit.json", "--bench", "good", "--bench", "faulty.json")
    done = run_modespec("evidence", "--project", root, *given, cwd=root)
    assert done.returncode == 1, done.stderr
    folder = root / "evidence"
    evidence = json.loads((folder / "evidence.json").read_text())
    url = (folder / "index.html").as_uri()
    return SimpleNamespace(root=root, folder=folder, done=done, evidence=evidence, url=url)


def follow(page, name, heading):
    page.locator("main").get_by_role("link", name=name).first.click()
    expect(page.locator("h1")).to_contain_text(heading)


def test_a_lockout_of_20_s_fails_a_proof_and_a_scenario(dossier, run_modespec):
    assert "FAILED LOCK-003  A multisite lockout lapses by itself\n" in dossier.done.stdout
    verdicts = {each["id"]: each["verdict"] for each in dossier.evidence["requirements"]}
    assert (verdicts["LOCK-003"], verdicts["PAR-001"]) == ("failed", "verified")

    def linked(kind, outcome):
        checks = [each for each in dossier.evidence[kind] if "LOCK-003" in each["requirements"]]
        return {each["name"]: each for each in checks if each["outcome"] == outcome}

    assert linked("scenarios", "failed")
    file = dossier.folder / linked("proofs", "refuted")[CLAIM]["counterexample"]["file"]
    replayed = run_modespec("replay", file, "--project", dossier.root)
    assert (replayed.returncode, "Reproduced" in replayed.stdout) == (1, True)
    assert run_modespec("verify", dossier.folder, "--project", dossier.root).returncode == 0


def test_from_the_first_screen_to_a_clause_its_requirement_chart_and_scenario(dossier, page):
    page.goto(dossier.url)
    for verdict, count in dossier.evidence["summary"].items():
        expect(page.locator(f".tiles .{verdict} b")).to_have_text(f"{count:,}")
    for heading in ("By document", "By system"):
        expect(page.get_by_role("heading", name=heading)).to_be_in_viewport()
    page.get_by_role("link", name="Clauses").click()
    page.locator(".tabs").get_by_role("link", name="do181d").click()
    for number in ("2", "2.2", "2.2.16", "2.2.16.2"):
        toggle = page.get_by_role("button", name=f"Clauses below {number}", exact=True)
        if toggle.get_attribute("aria-expanded") == "false":
            toggle.click()
    follow(page, "✗ 2.2.16.2.5", "do181d 2.2.16.2.5")
    follow(page, "LOCK-003", "LOCK-003 A multisite lockout lapses by itself")
    follow(page, "multisite_lockout", "Chart multisite_lockout")
    page.locator(".diagram a", has_text="hold runs out").click()
    expect(page.locator("tr.chosen")).to_contain_text("locked → open")
    page.locator(".diagram a", has_text="LOCK-003").first.click()
    follow(page, "A repeated command counts afresh", "A repeated command counts afresh")
    expect(page.locator("pre .blamed")).to_have_text("Then it answers <all-call>")
    failure = page.locator(".failure").first
    expect(failure.locator(".message")).to_contain_text("at 29.1 s drew no reply")
    last = failure.locator(".timeline tr").last
    expect(last).to_contain_text("29.100000 s")
    expect(last).to_contain_text("no reply")
    page.go_back()
    expect(page.locator("h1")).to_contain_text("LOCK-003")


def test_every_link_leads_to_a_page_that_fits_a_phone(dossier, page):
    """One page of each kind is laid out; the others are only built."""
    page.set_viewport_size({"width": 375, "height": 700})
    page.goto(dossier.url)
    found = page.evaluate("""() => {
        const seen = new Set(["#/"]), kinds = new Set(), broken = [], wide = [];
        for (const address of seen) {
            const [kind, ...parts] = address.slice(2).split("/").map(decodeURIComponent);
            const view = VIEWS.get(kind)?.(new URLSearchParams(), ...parts);
            if (!view) { broken.push(address); continue; }
            const shown = fill(kinds.has(kind) ? h("div") : main, view);
            if (!kinds.has(kind) && document.documentElement.scrollWidth > innerWidth) {
                wide.push(address);
            }
            kinds.add(kind);
            shown.querySelector("button.unfolds")?.click();
            if (/undefined|\\[object|NaN/.test([...shown.querySelectorAll("h1, h3, dd, td")]
                .map(each => each.children.length ? "" : each.textContent)
                .filter(text => text.length < 30).join())) broken.push(address);
            for (const link of [...menu.children, ...shown.querySelectorAll("a[href^='#']")]) {
                seen.add(link.getAttribute("href").split("?")[0]);
            }
        }
        return { seen: [...seen], unvisited: [...VIEWS.keys()].filter(each => !kinds.has(each)),
                 broken, wide };
    }""")
    assert (found["broken"], found["wide"], found["unvisited"]) == ([], [], ["search"])
    wanted = {f"#/requirement/{each['id']}" for each in dossier.evidence["requirements"]}
    assert wanted <= set(found["seen"])


def test_filters_narrow_the_list_and_survive_back(dossier, page):
    page.goto(dossier.url)
    follow(page, "failed A linked check", "Requirements")
    rows = page.locator("tbody tr")
    expect(rows).to_have_count(dossier.evidence["summary"]["failed"])
    page.get_by_label("Filter the requirements").fill("MULTISITE lapses")
    expect(rows.locator("a")).to_have_text(["LOCK-003"])
    follow(page, "LOCK-003", "LOCK-003")
    page.go_back()
    expect(rows.locator("a")).to_have_text(["LOCK-003"])
    page.get_by_label("System").select_option("acas")
    expect(rows).to_have_count(0)


def test_it_works_by_keyboard(dossier, page):
    page.goto(dossier.url)
    page.keyboard.type("/§2.2.16.2.5\n\n")
    expect(page.locator("h1")).to_contain_text("do181d 2.2.16.2.5")
    page.keyboard.type("/lock-003\n")
    expect(page.locator("h1")).to_contain_text("LOCK-003")
    page.keyboard.press("j")
    expect(page.locator("h1")).to_contain_text("LOCK-004")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("Requirements")


def test_print_has_every_row_and_no_menu(dossier, page):
    page.goto(f"{dossier.url}#/requirements")
    assert page.pdf(page_ranges="1").startswith(b"%PDF")
    expect(page.locator("tbody tr")).to_have_count(len(dossier.evidence["requirements"]))
    page.emulate_media(media="print")
    expect(page.locator("#top")).to_be_hidden()


def test_a_counterexample_is_a_timeline(dossier, page):
    page.goto(f"{dossier.url}#/proof/{CLAIM}")
    expect(page.locator(".failure .arrow.to").first).to_contain_text("power on")
    expect(page.locator(".failure .culprit")).to_contain_text("no reply")


def test_a_format_is_drawn_to_scale(dossier, page):
    page.goto(f"{dossier.url}#/element/DF4")
    expect(page.locator(".layout title")).to_have_text(
        [
            *("DF=4: bits 1 to 5", "FS: bits 6 to 8", "DR: bits 9 to 13"),
            *("UM: bits 14 to 19", "AC: bits 20 to 32", "AP: bits 33 to 56"),
        ]
    )
    widths = [float(each.get_attribute("width")) for each in page.locator(".layout rect").all()]
    assert [round(56 * each / sum(widths)) for each in widths] == [5, 3, 5, 6, 13, 24]


def test_reviews_show_what_changed_and_an_attestation_is_no_test(dossier, page):
    page.goto(f"{dossier.url}#/requirement/LOCK-003")
    expect(page.locator(".notice.suspect .added").first).to_contain_text("nominal: 20 s")
    page.goto(f"{dossier.url}#/requirement/PAR-001")
    expect(page.locator(".notice.accepted")).to_contain_text(f"Accepted by {MARKUP}")
    page.goto(f"{dossier.url}#/requirement/TRY-003")
    expect(page.locator("main .badge")).to_have_text(["attested"])
    expect(page.locator(".notice.attested")).to_contain_text("Report 12")


def test_field_evidence_is_shown_and_changes_no_verdict(dossier, page):
    page.goto(dossier.url)
    follow(page, "1 recorded aircraft audited", "Field evidence")
    follow(page, "PAR-001", "PAR-001")
    expect(page.locator(".notice.verified")).to_be_visible()
    expect(page.locator(".failure")).to_contain_text(f"2078CE in night.csv{MARKUP}")
    last_pages = PdfReader(dossier.folder / "evidence.pdf").pages[-2:]
    assert "2078CE night.csv" in last_pages[0].extract_text()
    assert "field" in json.loads((dossier.folder / "manifest.json").read_text())["inputs"]


def test_text_stays_text(dossier, page):
    page.goto(f"{dossier.url}#/requirement/TRY-001")
    expect(page.locator("h1")).to_have_text(f"TRY-001 {MARKUP}")
    page.goto(f"{dossier.url}#/chart/hostile")
    expect(page.locator(".lead")).to_contain_text("</script><img")
    drawn = " ".join(page.locator(".diagram text").all_text_contents())
    assert 'config.level < 3 and config.edition != "annex10"' in drawn
    for address in ("requirement/__proto__", "constructor", "clause/do181d/%E0"):
        page.goto(f"{dossier.url}#/{address}")
        expect(page.locator("h1")).to_have_text("Not in this dossier")


def test_mutation_scores_and_assurance_are_shown(dossier, page, tmp_path):
    score = {"mutants": 9, "equivalent": 1, "by_scenarios": 7, "by_proofs": 5, "false_link": False}
    finding = {"group": "codes", "name": "n", "passed": False, "detail": "D", "story": []}
    mutation = {
        "complete": True,
        "summary": {"mutants": 9, "caught": 7, "equivalent": 1, "survived": 1},
        "requirements": {"LOCK-003": score},
        "survivors": [{"key": "k", "reason": MARKUP}],
    }
    path = tmp_path / "index.html"
    path.write_bytes(render_page(dossier.evidence | {"mutation": mutation, "assurance": [finding]}))
    page.goto(path.as_uri())
    follow(page, "0 of 1 checks on the checks passed", "Checks on the checks")
    expect(page.locator("main")).to_contain_text(MARKUP)
    page.goto(f"{path.as_uri()}#LOCK-003")
    expect(page.locator("main")).to_contain_text("Of 8 mutants of its part of the model, its own s")


def test_a_bench_run_changes_no_verdict_either_way(dossier):
    verdicts = {each["id"]: each["verdict"] for each in dossier.evidence["requirements"]}
    outcomes = {each["id"]: each["outcome"] for each in dossier.evidence["bench"]["requirements"]}
    assert (verdicts["PAR-002"], outcomes["PAR-002"]) == ("verified", "failed")
    assert (verdicts["ASQ-002"], outcomes["ASQ-002"]) == ("open", "passed")


def test_the_page_shows_a_bench_failure_beside_its_requirement_with_its_subject(dossier, page):
    page.goto(dossier.url)
    page.get_by_role("link", name="Run 1: XPDR-1").click()
    expect(page.locator("h1")).to_have_text("Test bench")
    expect(page.locator(".card").first.locator(".notice")).to_have_count(0)
    expect(page.locator(".card").last).to_contain_text("Planted fault. slow-squitters")
    page.locator("main").get_by_role("link", name="PAR-002").click()
    expect(page.locator(".notice.verified")).to_contain_text("bench failed")
    expect(page.locator(".notice.failed")).to_contain_text(f"P6 in Run 2: {MARKUP} simulation")


def test_the_pdf_shows_a_bench_failure(dossier):
    pages = PdfReader(dossier.folder / "evidence.pdf").pages
    assert BENCH_LABELS in " ".join(pages[0].extract_text().split())
    assert any("Failed result" in each.extract_text() for each in pages[-4:])
    has_failed, lines = bench_lines(dossier.evidence["bench"])["PAR-002"]
    assert has_failed and BENCH_LABELS in str(lines)


def test_verify_hashes_each_bench_run(dossier, run_modespec, tmp_path):
    verify = ("verify", dossier.folder, "--project", dossier.root)
    (tmp_path / "results.json").write_text(json.dumps(results()))
    done = run_modespec(*verify, "--bench", "good", "--bench", tmp_path, cwd=dossier.root)
    assert done.returncode == 1
    assert "input bench/2" in done.stdout and "bench/1" not in done.stdout


def test_evidence_from_before_the_bench_still_opens(dossier, page, tmp_path):
    older = {key: value for key, value in dossier.evidence.items() if key != "bench"}
    (tmp_path / "index.html").write_bytes(render_page(older))
    for view, text in (("", "By document"), ("bench", "No results"), ("PAR-002", "verified")):
        page.goto(f"{(tmp_path / 'index.html').as_uri()}#/{view}")
        expect(page.locator("main")).to_contain_text(text)


def test_a_bench_run_counts_once_and_may_cite_what_the_project_lacks(dossier):
    with pytest.raises(InputError, match="already given"):
        read_runs([dossier.root / "good", dossier.root / "good/results.json"])
    summed = bench_evidence([results()], {"ASQ-001"})
    assert [each["id"] for each in summed["requirements"]] == ["ASQ-001"]
    assert "ASQ-002" in summed["runs"][0]["unknown_requirements"]
