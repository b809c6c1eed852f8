"""`modespec audit`: its output, its files, its memory, and what the dossier takes from it."""

import hashlib
import json

import pytest
from audit_traffic import (
    ADDRESS,
    POSITION,
    Flight,
    batches,
    is_of,
    received,
    receiver,
    shipped_rules,
    verdicts,
    with_address,
)

from modespec.audit import gathering, ownership
from modespec.audit.auditing import LogAudit
from modespec.audit.document import audit_logs
from modespec.audit.field_evidence import field_evidence
from modespec.inputs.errors import InputError
from modespec.logs.sources import Source
from modespec.surveillance.receiver_model import receiver_model

NAME = "<img src=x onerror=alert(1)>.csv"
SLOW = 0xABC123


@pytest.fixture(scope="module")
def traffic():
    return Flight(150).interrogated(2).eventful().traffic()


@pytest.fixture(scope="module")
def audited(traffic, run_modespec, tmp_path_factory):
    """A sound aircraft, and one whose position squitters are slow."""
    folder = tmp_path_factory.mktemp("audit")
    slow = [(1.4 * t if is_of(f, POSITION) else t, with_address(f, SLOW)) for t, f in traffic]
    heard = received(traffic + [each for each in slow if each[0] < 150 and each[1][0] == "8"], 0)
    (folder / NAME).write_text("".join(f"{time:.6f},{frame}\n" for time, frame in heard))
    return folder, run_modespec("audit", NAME, "--format", "json", "--out", "out", cwd=folder)


def test_a_violation_is_in_the_json_and_the_exit_status(audited):
    folder, done = audited
    document = json.loads(done.stdout)
    assert done.returncode == 1
    assert document == json.loads((folder / "out" / "audit.json").read_text())
    assert document["format_version"] == 1
    violated = {
        (each["address"], each["requirement"]): each
        for each in document["findings"]
        if each["verdict"] == "violated"
    }
    assert {address for address, _ in violated} == {"ABC123"}
    lines = (folder / NAME).read_text().splitlines()
    for cited in violated["ABC123", "ESR-001"]["frames"]:
        assert lines[int(cited["place"]) - 1] == f"{cited['time_s']:.6f},{cited['frame']}"


def test_a_sound_aircraft_on_standard_input_gives_a_table(traffic, run_modespec):
    done = run_modespec("audit", "-", stdin="".join(f"{t + 1e9:.4f},{f}\n" for t, f in traffic))
    assert done.returncode == 0
    assert "4840D6  ESR-001  consistent" in done.stdout
    assert done.stdout.splitlines()[-1].startswith("0 violated")


def test_the_page_filters_aircraft_and_shows_names_as_text(audited, page):
    page.goto((audited[0] / "out" / "index.html").as_uri())
    assert NAME in page.inner_text(".lead")
    assert page.locator("img").count() == 0
    page.click(".tiles .violated")
    assert page.locator("details.aircraft:visible > summary b").all_inner_texts() == ["ABC123"]
    page.click("a:has-text('ABC123') >> nth=0")
    page.wait_for_selector("details[open] svg .band")


def test_only_an_earlier_audit_may_be_overwritten(audited, tmp_path):
    ownership.check_places(audited[0] / "out")
    for name in ("index.html", "audit.json"):
        (tmp_path / name).write_text('{"mine": true}')
        with pytest.raises(InputError, match=f"{name}: is not from an earlier audit"):
            ownership.check_places(tmp_path)
        (tmp_path / name).unlink()


def test_a_frame_is_no_log(run_modespec):
    done = run_modespec("audit", "8D484FDE5803B647ECEC4FCDD74F")
    assert (done.returncode, done.stdout) == (2, "")
    assert "needs a log" in done.stderr


def test_field_evidence_sums_up_by_requirement(audited):
    folder = audited[0]
    summed = field_evidence(folder / "out" / "audit.json", shipped_rules().catalogue)
    digest = hashlib.sha256((folder / NAME).read_bytes()).hexdigest()
    assert [(log["name"], log["sha256"]) for log in summed["logs"]] == [(NAME, digest)]
    [position] = [each for each in summed["requirements"] if each["id"] == "ESR-001"]
    assert position["aircraft"] == {"violated": 1, "consistent": 1, "inconclusive": 0}
    assert [each["address"] for each in position["violations"]] == ["ABC123"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"kind": "audit"', '"kind": "evidence"', "is not the audit.json"),
        ('"format_version": 1', '"format_version": 2', "this modespec reads 1"),
        ('"verdict": "violated"', '"verdict": "verified"', "verdict"),
        ('"requirement": "ESR-001"', '"requirement": "ESR-999"', "no requirement 'ESR-999'"),
        ('"log": 0', '"log": 7', "no log 7"),
    ],
)
def test_field_evidence_refuses_a_wrong_document(audited, tmp_path, old, new, cause):
    path = tmp_path / "audit.json"
    path.write_text((audited[0] / "out" / "audit.json").read_text().replace(old, new))
    with pytest.raises(InputError, match=cause):
        field_evidence(path, shipped_rules().catalogue)


def most_held(heard):
    audit, held = LogAudit(shipped_rules()), []
    audit.read(held.append(audit.gathering.held) or each for each in batches(heard, 200))
    return audit, max(held)


def test_aircraft_that_have_gone_are_closed_out(traffic):
    brief = [each for each in traffic if each[0] < 30 and each[1][0] == "8"]
    heard = [(t + 400 * n, with_address(f, ADDRESS + n)) for n in range(12) for t, f in brief]
    audit, held = most_held(heard)
    assert len(audit.aircraft) == 12
    assert held < 3 * len(brief)


def test_an_aircraft_that_stays_is_judged_in_stretches(traffic, monkeypatch):
    monkeypatch.setattr(gathering, "MAX_HELD_FRAMES", 500)
    audit, held = most_held(traffic)
    assert held <= 500 < audit.aircraft[ADDRESS].frames


def test_recordings_that_were_joined_are_not_laid_over_each_other(traffic):
    other = Flight(150, seed=5).traffic()
    assert not verdicts(traffic + other)["violated"]


def test_the_public_logs_show_no_violation(corpus, project):
    logs = [Source.of(str(path)) for path in sorted((corpus / "logs").iterdir())]
    document, refused = audit_logs(logs, shipped_rules(), receiver_model(project), lambda _: None)
    assert (refused, document["summary"]["violated"]) == (0, 0)
    flight = {
        f["requirement"]: f["verdict"] for f in document["findings"] if f["address"] == "393322"
    }
    for met in ("ESR-001", "ESR-004", "BRD-003", "BRD-004", "CAP-002", "CMB-007", "ESQ-013"):
        assert flight[met] == "consistent"


def test_a_log_without_parity_is_not_sent_to_an_option_that_audit_lacks(tmp_path):
    log, said = tmp_path / "stripped.txt", []
    log.write_text("8D484FDE5803B647ECEC4F000000\n" * 20)
    audit_logs([Source.of(str(log))], shipped_rules(), receiver(), said.append)
    assert "an audit needs them" in said[-1] and "--parity-removed" not in said[-1]
