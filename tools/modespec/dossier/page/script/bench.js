// What the test bench found. Each run has a subject of its own, which is named wherever it is shown.

const benchRuns = evidence.bench?.runs ?? [];
const benchResults = indexed(evidence.bench?.requirements ?? [], each => each.id);
const OF_ITS_OWN_SUBJECT = "Each run is about the subject that it names, and changes no verdict.";
const BENCH_ROWS_SHOWN = 12;

const benchBadge = id => benchResults.get(id)?.outcome === "failed" && [" ", h("span.badge.failed", "bench failed")];
const benchLabels = run => run.warnings.map(each => [" ", h("span.badge.open", each.label.toLowerCase())]);
const benchRunName = run => [`Run ${run.number}: ${run.subject}`, benchLabels(run)];

function benchTable(results) {
  return table("table", ["Outcome", "Procedure.whole", "Result", "Value", "Limits", "Samples.optional"], results.map(each => [
    badge(each.outcome), each.procedure,
    [each.name, each.step && faint(` (${each.step})`), lines([each.detail, ...each.failures].filter(Boolean).map(text => faint(text)))],
    each.value, each.limits, each.samples,
  ]));
}

/** Beside the verdict, which it does not change. */
function benchNotice(id) {
  const failed = benchResults.get(id)?.results.filter(each => each.outcome === "failed") ?? [];
  return failed.length > 0 && notice("failed", h("b", "It failed on the test bench."), " That changes no verdict.",
    lines([...groupBy(failed, each => each.run)].map(([number, own]) =>
      [[...new Set(own.map(each => each.procedure))].join(", "), " in ", benchRunName(benchRuns[number - 1])])));
}

function benchSection(id) {
  const found = benchResults.get(id);
  return found && section("Test bench", [
    h("p.faint", OF_ITS_OWN_SUBJECT),
    [...groupBy(found.results, each => each.run)].map(([number, own]) => {
      const shown = Math.max(BENCH_ROWS_SHOWN, own.filter(each => each.outcome === "failed").length);
      const run = benchRuns[number - 1];
      return card(link(["bench"], benchRunName(run)), null,
        h("p.faint", run.facts.slice(0, 3).map(each => each.text).join(" · ")),
        benchTable(own.slice(0, shown)),
        own.length > shown && folded(`${own.length - shown} more`, benchTable(own.slice(shown))));
    }),
  ]);
}

function benchRunCard(run) {
  const rows = procedures => table("table", ["Verdict", "Procedure.whole", "Title"], procedures.map(each =>
    [badge(each.verdict), each.id, [each.title, each.reason && h("div.faint", each.reason)]]));
  const failed = run.procedures.filter(each => each.verdict === "failed");
  const others = run.procedures.filter(each => each.verdict !== "failed");
  return card(`Run ${run.number}: ${run.subject}`, null,
    h("p", badge(run.outcome), " ", run.count),
    run.warnings.map(each => notice("open", h("b", `${each.label}.`), " ", each.text)),
    facts([...run.facts.map(each => [each.label, each.text]), ["Not in this dossier", run.unknown_requirements.join(", ")]]),
    failed.length > 0 && rows(failed),
    others.length > 0 && folded(counted(others.length, failed.length ? "other procedure" : "procedure"), rows(others)));
}

function benchView() {
  if (!benchRuns.length) return [h("h1", "Test bench"), h("p", "No results of the test bench were given.")];
  const all = [...benchResults.values()];
  const ordered = [...all.filter(each => each.outcome === "failed"), ...all.filter(each => each.outcome !== "failed")];
  const byRun = ({ results }) => lines([...groupBy(results, each => each.run)].map(([number, own]) =>
    [badge(own[0].outcome), ` run ${number}: `, [...new Set(own.map(each => each.procedure))].join(", ")]));
  return [
    h("h1", "Test bench"),
    h("p", OF_ITS_OWN_SUBJECT),
    benchRuns.map(benchRunCard),
    section("By requirement", table("table", ["Id.whole", "Title", "Worst result"], ordered.map(each =>
      [link(["requirement", each.id], each.id), requirements.get(each.id).title, byRun(each)]))),
  ];
}

const benchOverview = () => lines(benchRuns.map(run =>
  [link(["bench"], `Run ${run.number}: ${run.subject}`), " ", badge(run.outcome), benchLabels(run)]));
