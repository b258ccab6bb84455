"use strict";
// The rows wait in a template and only one page of them is ever laid out, which keeps a large audit quick.
const PAGE = 25;
const KIND = 1;
const RISK = 3;
const RISKS = ["critical", "high", "medium", "low", ""];

const byId = (id) => document.getElementById(id);
const explorer = byId("explorer");
const rows = Array.from(byId("rows").content.children, (element) => {
  const cells = Array.from(element.children, (cell) => cell.textContent);
  return { element, cells, text: cells.join(" ").toLowerCase() };
});
let matching = rows;
let first = 0;

function show() {
  const page = matching.slice(first, first + PAGE);
  explorer.querySelector("tbody").replaceChildren(...page.map((row) => row.element.cloneNode(true)));
  byId("count").textContent = page.length
    ? `${first + 1} to ${first + page.length} of ${matching.length.toLocaleString("en")} rows`
    : "No row matches";
  byId("previous").disabled = first === 0;
  byId("next").disabled = first + PAGE >= matching.length;
}

function filter() {
  const words = byId("search").value.toLowerCase().split(/\s+/);
  const kind = byId("kind").value;
  const risk = byId("risk").value;
  matching = rows.filter(({ cells, text }) =>
    (!kind || cells[KIND] === kind) && (!risk || cells[RISK] === risk) && words.every((word) => text.includes(word)));
  first = 0;
  show();
}

function sortBy(heading, column) {
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  explorer.querySelectorAll("th").forEach((other) => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const key = (row) => (column === RISK ? RISKS.indexOf(row.cells[RISK]) : row.cells[column]);
  rows.sort((a, b) => direction * (key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : 0));
  filter();
}

function offerChoices(id, column, order) {
  const present = new Set(rows.map((row) => row.cells[column]));
  (order ?? [...present]).filter((value) => value && present.has(value)).forEach((value) => byId(id).add(new Option(value)));
}

function turn(pages) {
  first += pages * PAGE;
  show();
}

offerChoices("kind", KIND);
offerChoices("risk", RISK, RISKS);
byId("search").addEventListener("input", filter);
byId("kind").addEventListener("change", filter);
byId("risk").addEventListener("change", filter);
explorer.querySelector("form").addEventListener("submit", (event) => event.preventDefault());
explorer.querySelectorAll("th").forEach((heading, column) => heading.addEventListener("click", () => sortBy(heading, column)));
byId("previous").addEventListener("click", () => turn(-1));
byId("next").addEventListener("click", () => turn(1));

// Paper cannot unfold a table.
let folded = [];
addEventListener("beforeprint", () => {
  folded = [...document.querySelectorAll("details:not([open])")];
  folded.forEach((details) => (details.open = true));
});
addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)));
show();
