// The parts table. Like parts share their cells, and only one page of rows is ever in the document.
(function () {
  "use strict";
  const PAGE = 100, PRINTED = 400, FIT = 6, MARGIN = 7;
  const byId = (id) => document.getElementById(id);
  const collator = new Intl.Collator("en", { numeric: true });
  const all = [];
  const data = JSON.parse(byId("data").textContent);
  for (const indices of data.rows) {
    const designators = indices.pop();
    const cells = indices.map((index) => data.texts[index]);
    const group = { cells, words: cells.join(" ").toLowerCase() };
    for (const designator of designators) all.push({ designator, group });
  }
  const cell = (row, column) => (column === 0 ? row.designator : row.group.cells[column - 1]);
  const headers = Array.from(document.querySelectorAll(".parts th"));
  let rows = all, start = 0;

  function draw(shown) {
    const body = document.createDocumentFragment();
    for (const row of shown) {
      const line = body.appendChild(document.createElement("tr"));
      headers.forEach((header, column) => {
        const element = line.insertCell();
        element.textContent = cell(row, column);
        if (column === FIT) element.className = "number";
      });
    }
    byId("rows").replaceChildren(body);
  }

  // On paper, like parts share a line.
  function print() {
    const groups = new Map();
    for (const row of rows) {
      const likeness = row.group.cells.slice(0, MARGIN).join("\n");
      if (!groups.has(likeness)) groups.set(likeness, { group: row.group, names: [] });
      groups.get(likeness).names.push(row.designator);
    }
    const label = (names) => names.slice(0, 4).join(", ") + (names.length > 4 ? ` and ${names.length - 4} more` : "");
    draw(Array.from(groups.values()).slice(0, PRINTED).map(({ group, names }) => ({ group, designator: label(names) })));
    byId("shown").textContent = `${rows.length} parts in ${groups.size} groups` + (groups.size > PRINTED ? `, of which the first ${PRINTED} follow` : "") + ". All are in parts.csv.";
  }

  function show(size) {
    draw(rows.slice(start, start + size));
    const end = Math.min(start + size, rows.length);
    byId("shown").textContent = `Rows ${Math.min(start + 1, end)} to ${end} of ${rows.length}` +
      (rows.length < all.length ? `, filtered from ${all.length}` : "") + ". All are in parts.csv.";
    byId("previous").disabled = start === 0;
    byId("next").disabled = end === rows.length;
  }

  function filter() {
    const words = byId("filter").value.toLowerCase().split(/\s+/).filter(Boolean);
    rows = all.filter((row) => words.every((word) => row.group.words.includes(word) || row.designator.toLowerCase().includes(word)));
    start = 0;
    show(PAGE);
  }

  // Each distinct text is ranked once, so that sorting the rows compares only integers.
  function sort(column, sign) {
    const number = (text) => parseFloat(text.replace(/,/g, ""));
    const numeric = column === FIT || column === MARGIN;
    const texts = Array.from(new Set(all.map((row) => cell(row, column))));
    const blank = (text) => (numeric ? isNaN(number(text)) : text === "");
    texts.sort((a, b) => blank(a) - blank(b) || sign * (numeric && !blank(a) ? number(a) - number(b) : collator.compare(a, b)));
    const ranks = new Map(texts.map((text, rank) => [text, rank]));
    for (const row of all) row.rank = ranks.get(cell(row, column));
    all.sort((a, b) => a.rank - b.rank);
    headers.forEach((header) => header.removeAttribute("aria-sort"));
    headers[column].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    filter();
  }

  headers.forEach((header, column) =>
    header.addEventListener("click", () => sort(column, header.getAttribute("aria-sort") === "ascending" ? -1 : 1)));
  byId("filter").addEventListener("input", filter);
  byId("previous").addEventListener("click", () => { start -= PAGE; show(PAGE); });
  byId("next").addEventListener("click", () => { start += PAGE; show(PAGE); });
  addEventListener("beforeprint", print);
  addEventListener("afterprint", () => show(PAGE));
  sort(FIT, -1);
})();
