// Requirements and interpretations: the lists, and the page of each.

const requirementLink = each => link(["requirement", each.id], each.id);
const interpretationLink = each => link(["interpretation", each.id], each.id);
const standingBadges = each => [
  each.verified_in_simulation ? h("span.badge.verified", IN_SIMULATION) : badge(standingOf(each)),
  each.review.status === "suspect" && [" ", badge("suspect")],
  benchBadge(each.id),
];

const REQUIREMENT_LIST = {
  view: "requirements",
  noun: "requirement",
  search: searchable(evidence.requirements, each =>
    [each.id, each.title, each.text, ...each.sources.map(clauseKey)].join(" ")),
  facets: {
    verdict: each => [each.verdict, standingOf(each), ...(each.verified_in_simulation ? [IN_SIMULATION] : [])],
    document: documentsOf,
    system: each => each.system,
    level: each => each.levels,
    method: each => each.method,
    depth: each => each.depth ?? [],
    topic: topicOf,
    review: each => each.review.status,
  },
  headings: ["Id.whole", "Verdict", "Title", "Model.number.optional", "Proofs.number.optional", "Scenarios.number.optional"],
  rowOf: each => [
    requirementLink(each), standingBadges(each), each.title,
    ...[each.model, each.properties, each.scenarios].map(links => links.length || faint("·")),
  ],
};

const requirementsView = query => [h("h1", "Requirements"), listing(REQUIREMENT_LIST, query)];

function sourceLine(source) {
  const ordinals = source.shalls.length > 0 && faint(` “shall” no. ${source.shalls.join(", ")}`);
  return [clauseLink(source), " ", clauses.get(clauseKey(source)).title, ordinals];
}

function mutationScore({ id, model }) {
  const score = mutationScores.get(id);
  if (!model.length) return null;
  if (!evidence.mutation) return faint("Not measured in this dossier");
  if (!score) return faint("No mutant of its part of the model was tried");
  const real = score.mutants - score.equivalent;
  return [
    `Of ${counted(real, "mutant")} of its part of the model, its own scenarios catch ${score.by_scenarios} `,
    `and its own proofs ${score.by_proofs}. `,
    score.equivalent > 0 && faint(`Proved equivalent, and not counted: ${score.equivalent}.`),
    score.false_link && notice("suspect", h("b", "Its own evidence catches none. "), score.reason ?? "No reason is given."),
  ];
}

function interpretationBody(each) {
  return facts([
    [sentence(each.kind), each.problem],
    ["Our reading", each.reading],
    ["Clauses", joined(each.clauses.map(clauseLink), ", ")],
    ["Requirements", chips(each.requirements)],
  ]);
}

const interpretationCard = each => card([interpretationLink(each), each.title], each, interpretationBody(each));

function neighbours(requirement) {
  const place = evidence.requirements.indexOf(requirement);
  const step = (other, rel, text) =>
    (other ? h("a", { href: route(["requirement", other.id]), rel }, text(other)) : h("span"));
  return h("nav.neighbours", { "aria-label": "Neighbours" },
    step(evidence.requirements[place - 1], "prev", other => `← ${other.id} (k)`),
    step(evidence.requirements[place + 1], "next", other => `${other.id} (j) →`));
}

const NOT_THIS_UNIT = "This is how the model does it. It is no evidence about this unit.";

function jumpTo(heading) {
  heading.tabIndex = -1;
  const onclick = () => {
    heading.focus({ preventScroll: true });
    heading.scrollIntoView();
  };
  return h("button", { onclick }, `↓ ${heading.textContent}`);
}

function requirementView(_, id) {
  const each = requirements.get(id);
  if (!each) return null;
  const topic = h("a", { href: route(["requirements"], { topic: topicOf(each) }) }, topicOf(each));
  const checks = each.scenarios.map(found => scenarios.get(placeOf(found)));
  const hasFailed = scenario => outcomeOf(runsFor(scenario, id)) === "failed";
  const isOurs = evidence.subject.proofs_credited;
  const sections = [
    section("Interpretations", each.interpretations.map(name => interpretationCard(interpretations.get(name)))),
    section("Model", each.model.length > 0 && [!isOurs && h("p", NOT_THIS_UNIT), modelOf(each)]),
    section("Properties", each.properties.length > 0 && [!isOurs && h("p", NOT_CREDITED), each.properties.map(proofCard)]),
    section("Scenarios", checks.sort((a, b) => hasFailed(b) - hasFailed(a)).map(found => scenarioCard(found, id))),
    benchSection(id),
    fieldSection(id),
  ].filter(Boolean);
  return [
    trail(link(["requirements"], "Requirements"), topic, placeOf(each)),
    h("h1", `${each.id} ${each.title}`),
    h("p.lead", each.text),
    notice(each.verdict, standingBadges(each), " ",
      each.reasons.length === 1 ? sentence(each.reasons[0]) : h("ul", each.reasons.map(text => h("li", sentence(text))))),
    benchNotice(id),
    attestationBlock(each),
    sections.length > 1 && h("p.jumps", sections.map(([heading]) => jumpTo(heading))),
    facts([
      ["Sources", lines(each.sources.map(sourceLine))],
      ["Derived", each.derived],
      ["Applies to", [each.system, each.applies !== "true" && [", if ", h("code", each.applies)],
        each.levels.length > 0 && faint(` at level ${each.levels.join(", ")}`)]],
      ["Method", [each.method, each.depth && `, at ${each.depth} depth`, each.disposition && ` (${each.disposition})`]],
      ["Differs from", chips(each.differs_from)],
      ["Mutation", mutationScore(each)],
      ["Review", reviewBlock(each)],
    ]),
    sections,
    neighbours(each),
  ];
}

const INTERPRETATION_LIST = {
  view: "interpretations",
  noun: "interpretation",
  search: searchable(evidence.interpretations, each => [each.id, each.title, each.problem, each.reading].join(" ")),
  facets: { kind: each => each.kind, topic: topicOf },
  headings: ["Id.whole", "Kind", "Title"],
  rowOf: each => [interpretationLink(each), each.kind, each.title],
};

const interpretationsView = query => [h("h1", "Interpretations"), listing(INTERPRETATION_LIST, query)];

function interpretationView(_, id) {
  const each = interpretations.get(id);
  return each && [
    trail(link(["interpretations"], "Interpretations"), placeOf(each)),
    h("h1", `${each.id} ${each.title}`),
    interpretationBody(each),
  ];
}
