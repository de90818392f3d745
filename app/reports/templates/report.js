"use strict";
const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const SEVERITY = ["fail", "undecided", "advisory", "waived", "pass", "not_applicable"];
const MANY_TO_PRINT = 100;
const beams = all(".beam");
const byName = one("#by-name"), byStatus = one("#by-status"), byClause = one("#by-clause");

// Users' text only ever enters the page through textContent, or already escaped.
function element(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function inflate(script) {
  const bytes = Uint8Array.from(atob(script.textContent), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).text();
}

function unpack(beam) {
  const script = one(".packed", beam);
  if (!script) return beam.unpacked;
  return (beam.unpacked ??= inflate(script).then((html) => {
    const body = element("div", "", "body");
    body.innerHTML = html;
    script.replaceWith(body);
    one(".left-out", beam).remove();
    filterFindings(beam);
  }));
}

// Filters

function matches(row) {
  const status = byStatus.value, clause = byClause.selectedIndex - 1;
  if (!row.cells[0].textContent.toLowerCase().includes(byName.value.trim().toLowerCase())) return false;
  // A beam passes as a whole, but shows under any other status if one finding has it.
  if (clause < 0 && ["", "pass", "error"].includes(status)) return !status || row.dataset.status === status;
  const wanted = status ? (status === "error" ? 0 : 1 << SEVERITY.indexOf(status)) : 31;
  const codes = clause < 0 ? [...row.dataset.clauses] : [row.dataset.clauses[clause]];
  return codes.some((code) => (code.charCodeAt(0) - 48) & wanted);
}

function filterFindings(beam) {
  for (const finding of all(".finding, .check", beam)) {
    const { status, clause } = finding.dataset;
    finding.hidden = Boolean((byStatus.value && status !== byStatus.value) || (byClause.value && clause !== byClause.value));
    if (finding.nextElementSibling?.matches(".more")) finding.nextElementSibling.hidden = finding.hidden;
  }
  for (const group of all(".group", beam)) group.hidden = !one(":is(.finding, .check, .wait):not([hidden])", group);
}

function filter() {
  let shown = 0;
  for (const row of all("#beams tbody tr")) {
    const beam = beams[row.dataset.beam];
    row.hidden = beam.hidden = !matches(row);
    if (!row.hidden) {
      shown += 1;
      filterFindings(beam);
    }
  }
  const column = SEVERITY.indexOf(byStatus.value);
  for (const row of all("#clauses tbody tr")) {
    const other = byClause.value && row.dataset.clause !== byClause.value;
    row.hidden = Boolean(other || (column >= 0 && !row.cells[2 + column].textContent));
  }
  const terms = [byName.value.trim(), byStatus.value, byClause.value].filter(Boolean);
  one("#filtered").hidden = !terms.length;
  one("#filtered").textContent = `Filtered by ${terms.join(", ")}: ${shown} of ${beams.length} beams shown.`;
}

function clearFilters() {
  byName.value = byStatus.value = byClause.value = "";
  filter();
}

// A finding's place and proof

function highlight(finding) {
  const beam = finding.closest(".beam"), drawing = one(".drawing", beam);
  for (const chosen of all(".chosen", beam)) chosen.classList.remove("chosen");
  finding.classList.add("chosen");
  for (const index of finding.dataset.bars.split(" ")) {
    for (const bar of all(`[data-bar="${index}"]`, beam)) bar.classList.add("chosen");
  }
  const [from, to] = finding.dataset.reach.split(" ").map(Number);
  let first;
  for (const sheet of all(".sheet", beam)) {
    const [start, end, scale, left] = ["start", "end", "scale", "left"].map((name) => Number(sheet.dataset[name]));
    const low = Math.max(from, start), high = Math.min(to, end), spot = one(".spot", sheet);
    if (!spot) continue;
    spot.setAttribute("x", left + (low - start) * scale - 4);
    spot.setAttribute("width", high < low ? 0 : (high - low) * scale + 8);
    if (high >= low) first ??= sheet;
  }
  if (first && drawing.children.length > 1) {
    drawing.scrollTop += first.getBoundingClientRect().top - drawing.getBoundingClientRect().top;
  }
}

function branch(nodes, number, levelsOpen) {
  const [[head, ...more], sources] = nodes[number];
  const item = element("li");
  if (!more.length && !sources.length) {
    item.textContent = head;
    return item;
  }
  const fold = item.appendChild(element("details"));
  fold.append(element("summary", head));
  const fill = () => {
    if (fold.children.length > 1) return;
    fold.append(...more.map((line) => element("div", line, "soft")), branches(nodes, sources, levelsOpen - 1));
  };
  fold.addEventListener("toggle", fill);
  if (levelsOpen > 0) {
    fold.open = true;
    fill();
  }
  return item;
}

function branches(nodes, numbers, levelsOpen) {
  const list = element("ul");
  list.append(...numbers.map((number) => branch(nodes, number, levelsOpen)));
  return list;
}

async function unfoldProof(finding) {
  if (finding.matches(".check") || finding.proved) return;
  finding.proved = true;
  const beam = finding.closest(".beam"), work = one(".work", finding) ?? finding, packed = one(".proofs", beam);
  work.append(element("button", "Show on the drawing", "link locate"));
  const { nodes, roots } = packed ? await (beam.proofs ??= inflate(packed).then(JSON.parse)) : { roots: {} };
  const root = roots[finding.dataset.index], proof = work.appendChild(element("div", "", "proof"));
  if (root === undefined) {
    proof.textContent = "For the whole proof, run beamcheck explain --full, or write the report again with --long.";
  } else {
    proof.append(element("b", "The whole proof, in the names that the rule files use"), branches(nodes, nodes[root][1], 0));
  }
}

function choose(finding) {
  highlight(finding);
  unfoldProof(finding);
}

async function goTo(beam) {
  await unpack(beam);
  beam.open = true;
  beam.scrollIntoView();
}

// Printing

let openedToPrint = [];
addEventListener("beforeprint", () => {
  const ready = beams.filter((beam) => !one(".packed", beam));
  openedToPrint.push(...[...ready, ...all(".worked, .finding")].filter((fold) => !fold.open));
  for (const fold of openedToPrint) fold.open = true;
});
addEventListener("afterprint", () => {
  for (const fold of openedToPrint.splice(0)) fold.open = false;
});

async function printShown() {
  const shown = beams.filter((beam) => !beam.hidden);
  if (shown.length > MANY_TO_PRINT && !confirm(`Print all ${shown.length} beams, at several pages each? A filter prints fewer.`)) return;
  for (const beam of shown) await unpack(beam);
  print();
}

// Events

for (const control of [byName, byStatus, byClause]) control.addEventListener("input", filter);
one("#clear").addEventListener("click", clearFilters);
one("#print").addEventListener("click", printShown);
addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "p") {
    event.preventDefault();
    printShown();
  }
});
for (const beam of beams) beam.addEventListener("toggle", () => beam.open && unpack(beam));

document.addEventListener("click", (event) => {
  const near = (selector) => event.target.closest(selector);
  if (near("#beams a")) {
    event.preventDefault();
    goTo(beams[near("tr").dataset.beam]);
  } else if (near("#clauses button")) {
    byClause.value = near("tr").dataset.clause;
    filter();
  } else if (near(".finding > summary")) {
    const finding = near(".finding");
    // One that is open but not yet chosen stays open.
    if (finding.open && !finding.classList.contains("chosen")) event.preventDefault();
    choose(finding);
  } else if (near(".locate")) {
    one(".drawing", near(".beam")).scrollIntoView();
  } else if (near(".check")) {
    near(".check").classList.toggle("unfolded");
    choose(near(".check"));
  } else if (near(".place[data-reach]")) {
    choose(near(".place"));
  } else if (near(".flag")) {
    const finding = one(`.finding[data-number="${near(".flag").dataset.number}"]`, near(".beam"));
    if (finding.hidden) clearFilters();
    finding.open = true;
    choose(finding);
    finding.scrollIntoView({ block: "nearest" });
  }
});
const linked = beams.find((beam) => "#" + beam.id === location.hash);
if (linked) goTo(linked);
