// From the address to a view; the keyboard; printing.

// Each section of the menu, with the views that belong to it. The first is its own.
const SECTIONS = [
  ["Overview", { "": overview }],
  ["Clauses", { clauses: clausesView, clause: clauseView }],
  ["Requirements", { requirements: requirementsView, requirement: requirementView }],
  ["Model", { model: modelView, chart: chartView, element: elementView }],
  ["Formats", { formats: formatsView }],
  ["Proofs", { proofs: proofsView, proof: proofView }],
  ["Scenarios", { scenarios: scenariosView, scenario: scenarioView }],
  ["Interpretations", { interpretations: interpretationsView, interpretation: interpretationView }],
  ["Gaps", { gaps: gapsView }],
  ["Assurance", { assurance: assuranceView }],
  ["Test bench", { bench: benchView }],
  ["Field evidence", { field: fieldView }],
  ["Configuration", { configuration: configurationView }],
];
const VIEWS = new Map([["search", searchView], ...SECTIONS.flatMap(([, views]) => Object.entries(views))]);
const main = document.querySelector("main");
const searchBox = document.querySelector("#search input");
const menu = document.querySelector("#top nav");

function addressed() {
  const [path, ...query] = location.hash.replace(/^#\/?/, "").split("?");
  try {
    const parts = path.split("/").map(decodeURIComponent);
    return [requirements.has(parts[0]) ? ["requirement", parts[0]] : parts, new URLSearchParams(query.join("?"))];
  } catch {
    return [["unreadable"], null];
  }
}

function render() {
  const [[name, ...parts], query] = addressed();
  fill(main, VIEWS.get(name)?.(query, ...parts) || [
    h("h1", "Not in this dossier"), h("p", "Nothing here has that address. ", link([""], "Go to the overview")),
  ]);
  fill(menu, SECTIONS.map(([label, views]) =>
    h("a", { href: route([Object.keys(views)[0]]), "aria-current": Object.hasOwn(views, name) && "page" }, label)));
  document.title = `${main.querySelector("h1").textContent} · modespec`;
  if (document.activeElement !== searchBox) searchBox.value = (name === "search" && query.get("q")) || "";
}

addEventListener("hashchange", () => {
  main.focus({ preventScroll: true });
  render();
  scrollTo(0, history.state?.scrollY ?? 0);
  if (!history.state) main.querySelector("tr.chosen")?.scrollIntoView({ block: "nearest" });
});
history.scrollRestoration = "manual"; // the browser would restore it before the view is there
addEventListener("click", event => {
  if (event.target.closest("a")) history.replaceState({ scrollY }, "");
});

searchBox.oninput = () => {
  const isSearching = addressed()[0][0] === "search";
  history[isSearching ? "replaceState" : "pushState"](null, "", route(["search"], { q: searchBox.value }));
  render();
  scrollTo(0, 0);
};
searchBox.form.onsubmit = event => {
  event.preventDefault();
  const id = asTyped(searchBox.value).toUpperCase();
  if (requirements.has(id)) location.hash = route(["requirement", id]);
  else main.querySelector("table a")?.focus();
};
document.getElementById("skip").onclick = () => main.focus();

addEventListener("keydown", event => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("input, select")) return;
  if (event.key === "/") {
    event.preventDefault();
    searchBox.select();
    searchBox.focus();
  } else if (event.key === "j" || event.key === "k") {
    main.querySelector(`a[rel=${event.key === "j" ? "next" : "prev"}]`)?.click();
  }
});

addEventListener("beforeprint", () => {
  main.querySelectorAll("button.unfolds").forEach(button => button.click());
  main.querySelectorAll("details").forEach(details => (details.open = true));
});

render();
