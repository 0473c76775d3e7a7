// A chart with its tools: the range of dates that it shows, and its downloads.
//
// A figure has what `about` gives, and: its `rows`; `plot(element, rows)`, which draws those in range; `empty`, which
// says why there are none; and for a chart over time `date`, the column to range over, and its `period`, if not a day.
"use strict";

const RANGES = { all: "all dates", 365: "last year", 91: "last 3 months", 31: "last month", 7: "last week", own: "from … to …" };
const figures = new Map();
const rangeKey = (element) => `range.${element.id}`;

function showEmpty(element, message) {
  Plotly.purge(element);
  element.classList.add("empty");
  element.replaceChildren(...withCode(message));
}

// The view holds a number of days, which end with the chart's last, or two dates as from..to. Either may be blank.
function rangeOf(element, { rows, date }) {
  const [first, last] = [rows[0][date], rows.at(-1)[date]], choice = view.get(rangeKey(element)) ?? "";
  if (choice.includes("..")) {
    const [from, to] = choice.split("..").map((day) => (isDate(day) ? day : ""));
    return { choice: "own", from, to };
  }
  const start = /^\d+$/.test(choice) && choice in RANGES && addDays(last, 1 - choice);
  return { choice: start ? choice : "all", from: start > first ? start : first, to: last };
}

function makeTools(element) {
  const select = make("select", { ariaLabel: "Dates shown" }, ...Object.entries(RANGES).map(([value, text]) => new Option(text, value)));
  const [from, to] = ["First date shown", "Last date shown"].map((ariaLabel) => make("input", { type: "date", ariaLabel }));
  const own = () => `${from.value}..${to.value}`;
  select.onchange = () => choose({ [rangeKey(element)]: select.value === "own" ? own() : select.value === "all" ? null : select.value });
  from.onchange = to.onchange = (event) => choose({ [rangeKey(element)]: own() }, event.target);
  const figure = () => figures.get(element);
  const saves = [
    saveButton("CSV", "the chart's numbers", () => saveCsv(figure().name, savedRows(figure(), figure().shown))),
    saveButton("PNG", "the chart", () => savePng(figure().name, figure().title, element, figure().notices)),
  ];
  const range = make("span", { className: "range" }, select, from, to);
  const bar = make("div", { className: "tools", id: `${element.id}-tools`, role: "group" }, range, ...saves);
  element.after(bar);
  return { bar, range, select, from, to, saves };
}

// Dragging across a chart sets its range, and a double click clears it.
function followPointer(element, figure) {
  for (const event of ["plotly_relayout", "plotly_doubleclick", "plotly_click"]) element.removeAllListeners(event);
  element.on("plotly_relayout", (change) => {
    const ends = [0, 1].map((end) => String(change[`xaxis.range[${end}]`]).slice(0, 10));
    if (ends.every(isDate)) choose({ [rangeKey(element)]: ends.join("..") });
  });
  element.on("plotly_doubleclick", () => choose({ [rangeKey(element)]: null }));
  if (figure.onclick) element.on("plotly_click", (event) => figure.onclick(figure.shown[event.points[0].pointIndex]));
}

function showFigure(element, given) {
  const tools = figures.get(element)?.tools ?? makeTools(element);
  const figure = { ...given, tools, shown: given.rows, drawnFor: view.get(rangeKey(element)) };
  const { rows, date, period = "day" } = figure;
  figures.set(element, figure);
  [tools.bar.hidden, tools.range.hidden, tools.bar.ariaLabel] = [!rows.length, !date, figure.title];
  if (!rows.length) return showEmpty(element, figure.empty);
  if (date) {
    const { choice, from, to } = rangeOf(element, figure);
    tools.select.value = tools.range.dataset.choice = choice;
    setValue(tools.from, from);
    setValue(tools.to, to);
    figure.shown = rows.filter((row) => nextPeriod(row[date], period) > from && (!to || row[date] <= to));
  }
  for (const button of tools.saves) button.disabled = !figure.shown.length;
  if (!figure.shown.length) return showEmpty(element, `Nothing falls in these dates. This chart runs from ${rows[0][date]} to ${rows.at(-1)[date]}.`);
  if (element.classList.contains("empty")) element.replaceChildren();
  element.classList.remove("empty");
  figure.plot(element, figure.shown);
  followPointer(element, figure);
}

function followRanges() {
  for (const [element, figure] of figures) if (figure.drawnFor !== view.get(rangeKey(element))) showFigure(element, figure);
}
