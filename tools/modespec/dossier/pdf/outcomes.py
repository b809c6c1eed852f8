"""What the checks linked to one requirement came to."""

from collections import Counter, defaultdict

from modespec.evidence.documents import Json
from modespec.exports.wording import IN_SIMULATION, in_simulation
from modespec.typesetting.blocks import state


class Outcomes:
    def __init__(self, evidence: Json) -> None:
        self._proofs: dict[str, str] = {p["name"]: p["outcome"] for p in evidence["proofs"]}
        self._unproved = "not-run" if evidence["subject"]["proofs_credited"] else "not-credited"
        self._runs: dict[tuple[str, str, int], Counter[str]] = defaultdict(Counter)
        for scenario in evidence["scenarios"]:
            for run in scenario["runs"]:
                for name in run["requirements"]:
                    self._runs[name, scenario["file"], scenario["line"]][run["outcome"]] += 1

    def of_property(self, claim: Json) -> str:
        return self._proofs.get(claim["name"], self._unproved)

    def runs(self, requirement: Json, scenario: Json) -> Counter[str]:
        """Rows of an outline can have tags of their own, so only this requirement's runs count."""
        return self._runs[requirement["id"], scenario["file"], scenario["line"]]

    def of_scenario(self, requirement: Json, scenario: Json) -> str:
        runs = self.runs(requirement, scenario)
        if not runs:
            return "not-run"
        return "passed" if runs["passed"] == runs.total() else "failed"


def verdict_of(requirement: Json) -> Json:
    verdict = state(requirement["verdict"])
    return verdict | {"text": IN_SIMULATION} if in_simulation(requirement) else verdict


def is_attested(requirement: Json) -> bool:
    attestation = requirement["attestation"]
    return requirement["verdict"] == "manual" and bool(attestation and attestation["current"])
