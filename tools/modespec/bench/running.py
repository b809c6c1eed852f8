"""One run: the self-test, contact with the unit, and each procedure, saved as it ends."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from modespec.bench.console import Console
from modespec.bench.document import Document, with_finished
from modespec.bench.folder import Folder
from modespec.bench.procedure import Procedure
from modespec.bench.shares import in_shares, joined
from modespec.bench.traffic import traffic_file
from modespec.bench.workbench import Finished, Workbench
from modespec.bench.workers import side_by_side


@dataclass
class Run:
    workbench: Workbench
    folder: Folder
    console: Console
    document: Document
    workers: int = 1
    finished: dict[str, Finished] = field(default_factory=dict)

    def carry_out(self, kept: Mapping[str, Finished]) -> None:
        """`kept` is what an interrupted run had finished."""
        workbench, due = self.workbench, []
        self.finished.update(kept)
        self._save()
        for procedure in workbench.plan.procedures:
            if procedure.id in kept:
                self.console.ended(kept[procedure.id], earlier=True)
            elif reason := workbench.why_not_applicable(procedure):
                self._end(workbench.entry(procedure, "not-applicable", reason))
            else:
                due.append(procedure)
        if due and (cause := workbench.why_out_of_contact(due[0])):
            self.console.say(cause)
            results = (workbench.entry(each, "failed", f"Not run. {cause}") for each in due)
            self.finished.update((each["id"], each) for each in results)
            self._save()
            for each in due:
                self.console.ended(self.finished[each.id] | {"reason": ""})
            return
        for result in self._results_of(due):
            self._end(result)

    def _results_of(self, due: Sequence[Procedure]) -> Iterator[Finished]:
        console = self.console
        jobs = [share for procedure in due for share in self._shares_of(procedure)]
        if min(self.workers, len(jobs)) > 1:
            yield from self._side_by_side(jobs)
            return
        self.workbench.announce_step = console.step
        for procedure in due:
            while console.approves(procedure, self.workbench):
                if self.finished.pop(procedure.id, None):  # its raw data are about to be replaced
                    self._save()
                console.started(procedure)
                yield (result := self._run(procedure))
                if not console.wants_again(result):
                    break

    def _shares_of(self, procedure: Procedure) -> list[Procedure]:
        plan, rules = self.workbench.plan, self.workbench.rules
        is_long = not plan.reduced and rules.holds(procedure.shared_if, plan.config_for(procedure))
        return in_shares(procedure, self.workers if is_long else 1)

    def _side_by_side(self, jobs: Sequence[Procedure]) -> Iterator[Finished]:
        def started(job: Procedure) -> None:
            if not job.share[0]:
                self.console.started(job)

        counts, shares = Counter(job.id for job in jobs), defaultdict(list)
        for result in side_by_side(jobs, self._run, started, self.workers):
            shares[name := result["id"]].append(result)
            if len(shares[name]) == counts[name]:
                yield joined(shares[name], self.folder.path)

    def _run(self, procedure: Procedure) -> Finished:
        number = procedure.share[0]
        path = self.folder.raw_file(f"{procedure.id}+{number}" if number else procedure.id)
        with traffic_file(path, procedure.id, has_header=not number) as keep:
            result = self.workbench.run(procedure, [keep, *self.console.watchers])
        return result | {"raw": path.relative_to(self.folder.path).as_posix()}

    def _end(self, result: Finished) -> None:
        self.finished[result["id"]] = result
        self._save()
        self.console.ended(result)

    def _save(self) -> None:
        self.document = with_finished(self.document, self.finished, self.workbench.rules.catalogue)
        self.folder.save(self.document)
