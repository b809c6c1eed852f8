// The first screen: what was tested, on what, and how it went.

const MEANINGS = {
  verified: "Shown by this run's checks",
  failed: "A linked check did not pass",
  open: "Not enough evidence yet",
  manual: "Needs a person or an instrument",
  "not-applicable": "Not about this unit",
};
const FAILURES_LISTED = 25;

const listLink = (view, query, ...text) => h("a", { href: route([view], query) }, text);

function tile(verdict) {
  const count = evidence.summary[verdict];
  const attested = verdict === "manual" && evidence.reviews.attested;
  const simulated = verdict === "verified" && evidence.requirements.filter(each => each.verified_in_simulation).length;
  const meaning = simulated ? `${MEANINGS[verdict]}; ${simulated} in simulated RF` : MEANINGS[verdict];
  return h("a", { class: count ? verdict : "none", href: route(["requirements"], { verdict }) },
    h("b", figureText(count)), verdict.replace("-", " "),
    h("small", attested ? `${attested} of them attested, not tested` : meaning));
}

function tally(facet) {
  const groups = [...groupBy(evidence.requirements, REQUIREMENT_LIST.facets[facet])];
  const rows = groups.sort(([, a], [, b]) => b.length - a.length).map(([key, members]) => [
    listLink("requirements", { [facet]: key }, key),
    bar(members),
    ...VERDICTS.map(verdict => {
      const count = members.filter(each => each.verdict === verdict).length;
      return count ? h("a", { class: verdict, href: route(["requirements"], { [facet]: key, verdict }) }, count) : faint("·");
    }),
  ]);
  const headings = VERDICTS.map(verdict => `${verdict === "not-applicable" ? "N/A" : sentence(verdict)}.number`);
  return [h("h2", `By ${facet}`), table("table.tally", ["", "", ...headings], rows)];
}

function share(view, items, hasPassed, words) {
  const passed = items.filter(hasPassed).length;
  const text = `${figureText(passed)} of ${figureText(items.length)} ${words}`;
  return [link([view], text), passed < items.length && [" ", h("span.badge.failed", `${items.length - passed} failed`)]];
}

function mutationShare({ summary, complete }) {
  const real = summary.mutants - summary.equivalent;
  return `${figureText(summary.caught)} of ${figureText(real)} caught by scenarios${complete ? "" : " (a partial run)"}`;
}

function whatRan() {
  const { accepted, suspect } = evidence.reviews;
  const shalls = Object.values(evidence.coverage.shalls);
  const sum = key => figureText(shalls.reduce((total, each) => total + each[key], 0));
  return facts([
    ["Scenarios", share("scenarios", evidence.scenarios.flatMap(each => each.runs), run => !run.failure, "runs passed")],
    ["Proofs", evidence.subject.proofs_credited
      ? share("proofs", evidence.proofs, each => each.outcome === "proved", "properties proved")
      : "None: they are not about this unit"],
    ["Assurance", evidence.assurance && share("assurance", evidence.assurance, each => each.passed, "checks on the checks passed")],
    ["Mutants", evidence.mutation && link(["assurance"], mutationShare(evidence.mutation))],
    ["Test bench", benchOverview()],
    ["Field", evidence.field && link(["field"], `${counted(evidence.field.aircraft, "recorded aircraft", "recorded aircraft")} audited`)],
    ["Shalls", shalls.length > 0 && link(["gaps"], `${sum("accounted_for")} of ${sum("shalls")} have a requirement`)],
    ["Reviews", accepted + suspect === 0 ? "None recorded" : [
      listLink("requirements", { review: "accepted" }, `${accepted} accepted`), ", ",
      listLink("requirements", { review: "suspect" }, suspect ? h("span.badge.suspect", `${suspect} suspect`) : "0 suspect")]],
  ]);
}

function failures() {
  const failed = evidence.requirements.filter(each => each.verdict === "failed");
  const strays = (checks, good) => checks.filter(each => !each.requirements.length && !good.includes(each.outcome));
  const rows = [
    ...failed.slice(0, FAILURES_LISTED).map(each => [chips([each.id]), [each.title, h("div.faint", sentence(each.reasons[0]))]]),
    ...strays(evidence.proofs, ["proved"]).map(each => [badge(each.outcome), proofLink(each.name)]),
    ...strays(evidence.scenarios, ["passed", "not-run"]).map(each => [badge(each.outcome), scenarioLink(each)]),
    ...(evidence.assurance ?? []).filter(each => !each.passed).map(each => [badge("failed"), link(["assurance"], each.name)]),
  ];
  return section("What failed", rows.length > 0 && [
    table("table", [".whole", ""], rows),
    failed.length > FAILURES_LISTED && h("p", listLink("requirements", { verdict: "failed" }, `All ${failed.length} failed requirements`)),
  ]);
}

function revisionText() {
  const { git } = evidence.provenance;
  return git ? `revision ${git.revision.slice(0, 10)}${git.dirty ? ", with uncommitted changes" : ""}` : "not under version control";
}

function overview() {
  const { description, profile } = evidence.subject;
  const when = `${evidence.created.replace("T", " ").slice(0, 16)} UTC`;
  return [
    h("h1", profile?.name ? `Evidence for ${profile.name}` : "Mode S transponder evidence"),
    h("p.lead", `${counted(evidence.requirements.length, "requirement")}, judged on ${description}`,
      profile && `, as ${profile.config.edition} ${profile.config.level ? `Level ${profile.config.level}` : profile.config.device}`, "."),
    h("p.faint", `${when} · ${revisionText()} · `, link(["configuration"], "configuration and files"), " · ",
      h("a", { href: "evidence.pdf" }, "PDF")),
    h("div.tiles", VERDICTS.map(tile)),
    h("div.columns", h("div", tally("document"), h("h2", "What ran"), whatRan()), h("div", tally("system"),
      notice("open", h("b", "modespec certifies nothing. "),
        "Passing in simulation says nothing about a real transmitter. ",
        "The DO-181 sources are a draft and two working papers, not the published standard."))),
    failures(),
  ];
}
