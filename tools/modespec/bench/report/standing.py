"""What a run amounts to: its outcome, its subject, and why it may show less than it seems to."""

from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Any

Json = dict[str, Any]

TITLE = "Transponder test report"
NOT_RUN = "not-run"
MEANINGS = {
    "passed": "All within its limits",
    "failed": "Outside a limit, or a wrong answer",
    "manual": "Needs a person or another instrument",
    "not-applicable": "Not for this unit or target",
}

_SETS = {
    "ramp": "EUROCONTROL's ramp set",
    "lab": "EUROCONTROL's laboratory set",
    "mops": "The DO-181D procedures",
}
_FIRST = ("failed", NOT_RUN, "manual", "passed", "not-applicable")
_MOST_NAMED = 8


def headline(run: Json) -> tuple[str, str]:
    """One word, and the count behind it."""
    counts, planned = run["summary"], len(run["planned"])
    applying = planned - counts["not-applicable"]
    of_all = f"of {applying:,} procedure{'s' * (applying != 1)}"
    if run["self_test"]["verdict"] == "failed":
        return "failed", "The test set failed its self-test, so the unit is not judged"
    if counts["failed"]:
        return "failed", f"{counts['failed']:,} {of_all} failed"
    if len(run["procedures"]) < planned:
        return "incomplete", f"{counts['passed']:,} {of_all} passed, and the run did not finish"
    if counts["manual"]:
        return "manual", f"{counts['passed']:,} {of_all} passed, and {counts['manual']:,} undecided"
    if not counts["passed"]:
        return "not-applicable", "No procedure applies, so nothing was tested"
    return "passed", f"{counts['passed']:,} {of_all} passed"


def warnings(run: Json) -> Iterator[tuple[str, str]]:
    """Each is a label and a sentence."""
    subject, done = run["subject"], {each["id"] for each in run["procedures"]}
    if subject["simulated"]:
        yield "Simulation", "No real unit was tested, and this says nothing about one."
    if fault := subject["fault"]:
        yield "Planted fault", f"{fault['name']}: {fault['about']}"
    if run["self_test"]["verdict"] != "passed":
        yield "Self-test", "The test set did not pass its self-test."
    if missing := [name for name in run["planned"] if name not in done]:
        yield "Incomplete", f"Not run: {_some(missing)}."
    if run["omitted"]:
        yield "Part of the set", f"Left out: {_some(run['omitted'])}."
    if run["settings"]["reduced"]:
        yield "Reduced", "The procedures ran with fewer steps, points and patterns than in full."
    changed = [
        f"{name} in {each['id']}"
        for each in run["procedures"]
        for name, parameter in each["parameters"].items()
        if parameter["changed"]
    ]
    if changed:
        yield "Changed parameters", f"{_some(changed)}."


def subject_text(run: Json) -> str:
    profile, description = run["subject"]["profile"], str(run["subject"]["description"])
    if profile and profile["name"] != description:
        return f"{description}, set up as {profile['name']}"
    return description


def set_text(run: Json) -> str:
    return f"{_SETS.get(run['set'], run['set'])}, for the edition {run['settings']['edition']}"


def unit_text(run: Json) -> str:
    names = (("serial_number", "serial number"), ("registration", "registration"))
    known = [f"{name} {run['unit'][key]}" for key, name in names if run["unit"][key]]
    return ", ".join([f"Address {run['unit']['address']}", *known])


def when(time: str) -> str:
    return f"{datetime.fromisoformat(time).astimezone(UTC):%Y-%m-%d %H:%M:%S} UTC"


def facts(run: Json) -> Iterator[tuple[str, str]]:
    settings = run["settings"]
    yield "Unit", unit_text(run)
    yield "Tests", set_text(run)
    yield "Date", f"{when(run['created'])}, until {when(run['updated'])}"
    yield "Target", run["subject"]["target"]
    yield "Test set", f"{run['instrument']['name']}; self-test {run['self_test']['verdict']}"
    if sequence := settings["sequence"]:
        yield "Sequence", sequence["name"]
        if sequence["technician"]:
            yield "Technician", sequence["technician"]


def conditions(run: Json) -> Iterator[tuple[str, str]]:
    """The rest of what it takes to repeat the run."""
    settings, instrument, profile = run["settings"], run["instrument"], run["subject"]["profile"]
    yield from profile["details"].items() if profile else ()
    path = [f"cable loss {settings['cable_loss_db']:g} dB"]
    if settings["distance_m"]:
        path += [
            f"{settings['distance_m']:g} m",
            f"antenna gain {settings['antenna_gain_db']:g} dB",
        ]
    yield "Corrected for", ", ".join(path)
    figures = (
        ("time_ns", "time", "ns"),
        ("delay_ns", "reply delay", "ns"),
        ("edge_ns", "edges", "ns"),
        ("frequency_hz", "frequency", "Hz"),
        ("level_db", "level", "dB"),
        ("level_difference_db", "level differences", "dB"),
    )
    known = [f"{name} ± {instrument[k]:,g} {unit}" for k, name, unit in figures if instrument[k]]
    if known:
        yield "Uncertainty, at 95%", ", ".join(known)
    if unknown := [name for key, name, _ in figures if instrument[key] is None]:
        yield "Not resolved", ", ".join(unknown)
    if settings["sequence"]:
        yield "Sequence (SHA-256)", settings["sequence"]["sha256"]
    yield "Made by", f"modespec {run['modespec']}, with the seed {settings['seed']}"


def limits_of_the_report(run: Json) -> Iterator[str]:
    yield "modespec certifies nothing. It produces evidence, for people to judge."
    if run["subject"]["target"].startswith("sdr:"):
        yield "Times and levels are those of a software radio, which is no calibrated instrument."
    if run["set"] == "mops":
        yield "The DO-181 sources are a draft and two working papers, not the published standard."
    else:
        yield "The limits are those of the unit's edition. This shows no conformity with ED-73A."


def failures_first(run: Json) -> list[Json]:
    done = {each["id"]: each for each in run["procedures"]}
    left = {"title": "", "verdict": NOT_RUN, "reason": "", "results": []}
    rows = [done.get(name, {"id": name, **left}) for name in run["planned"]]
    return sorted(rows, key=lambda each: _FIRST.index(each["verdict"]))


def _some(names: list[str]) -> str:
    more = f" and {len(names) - _MOST_NAMED:,} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(names[:_MOST_NAMED]) + more
