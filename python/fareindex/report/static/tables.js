// A table with its download.
//
// A table has what `about` gives, and: its `rows`; `headings`; `cells(row)`, which gives a text with a note to go under
// it, and then numbers; and `empty`, which says why there are no rows.
"use strict";

function showTable(element, table) {
  if (!element) return;
  const { rows, headings } = table, id = `${element.id}-tools`;
  if (!byId(id)) element.after(make("div", { className: "tools", id }));
  byId(id).hidden = !rows.length;
  byId(id).replaceChildren(saveButton("CSV", table.title, () => saveCsv(table.name, savedRows(table, rows))));
  if (!rows.length) return showEmpty(element, table.empty);
  const lines = rows.map(table.cells).flatMap(([[text, note], ...numbers]) => [
    make("tr", {}, make("td", { className: "text" }, text), ...numbers.map((number) => make("td", { className: "n" }, number))),
    ...(note ? [make("tr", {}, make("td", { className: "text under", colSpan: headings.length }, note))] : []),
  ]);
  const head = make("tr", {}, ...headings.map((text, place) => make("th", { className: place ? "n" : "" }, text)));
  element.classList.remove("empty");
  element.replaceChildren(make("table", {}, make("tbody", {}, head, ...lines)));
}

// A series' rows for routes or for carriers, each with the name that its code stands for.
function named(series, rows, breakdown) {
  return rows.filter((row) => row.breakdown === breakdown).map((row) => ({ ...row, full_name: series.names.get(row.name) ?? null }));
}
