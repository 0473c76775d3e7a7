// How each chart and table is drawn. Rows come from page.js.
"use strict";

const INK = "#1c2733", BLUE = "#0b62a4", PALE = "#7fb0d6", ORANGE = "#d9730d", GREY = "#a9b4bf";
const PARTS = { fares: BLUE, currency: "#1a9e77", mix: "#e6a532", divisor: "#8b5fbf" };
const TIERS = {
  matched_exactly: ["exact", BLUE],
  matched_by_average: ["average", PALE],
  matched_by_cheapest: ["cheapest", "#e6a532"],
  unmatched: ["unmatched", GREY],
  stand_ins: ["offers standing in", "#8b5fbf"],
};
// For each status but standard, and for a doubt: Plotly's symbol, the same as a character, and its colour.
const MARKS = {
  low_volume: ["circle", "●", "#e6a532"],
  price_waterfall: ["diamond", "◆", ORANGE],
  insufficient: ["x", "✖", "#c0392b"],
  offers_only: ["square", "■", "#8b5fbf"],
  carried_forward: ["triangle-right", "▶", "#566573"],
  doubt: ["circle-open", "○", "#c0392b"],
};

const words = (code) => code.replaceAll("_", " ");
const count = (number) => number.toLocaleString("en");
// Plotly reads tags in its labels, so users' text is escaped.
const asText = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const pluck = (rows, name) => rows.map((row) => row[name]);

function showEmpty(element, message) {
  Plotly.purge(element);
  element.classList.add("empty");
  element.textContent = message;
}

function draw(element, traces, x, y, layout = {}) {
  if (element.classList.contains("empty")) element.replaceChildren();
  element.classList.remove("empty");
  const axis = ({ title, ...rest }) => ({
    title: { text: title, standoff: 6, font: { size: 11 } }, automargin: true, fixedrange: true, gridcolor: "#edf0f3", ...rest,
  });
  return Plotly.react(element, traces, {
    xaxis: axis(x), yaxis: axis(y), margin: { l: 8, r: 12, t: 8, b: 8 },
    font: { family: "system-ui, sans-serif", size: 11, color: INK },
    showlegend: false, legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", traceorder: "normal" },
    dragmode: false, ...layout,
  }, { displayModeBar: false, responsive: true });
}

// Short labels that fit a phone. With only a few days, Plotly would put ticks at hours.
function dateAxis(title, dates) {
  const days = (Date.parse(dates.at(-1)) - Date.parse(dates[0])) / 864e5;
  const ticks = days < 5 ? { tickvals: dates } : { nticks: 5 };
  const tickformat = days > 1000 ? "%Y" : days > 300 ? "%b %y" : "%-d %b";
  return { title, type: "date", hoverformat: "%a %Y-%m-%d", showgrid: false, tickangle: 0, tickformat, ...ticks };
}

function line(name, x, y, color, width, more = {}) {
  return { name, x, y, mode: x.length > 1 ? "lines" : "markers", line: { color, width }, ...more };
}

function drawSeries(element, rows, doubts, unit) {
  if (!rows.length) return showEmpty(element, "No flight has been priced yet.");
  const x = pluck(rows, "flight_date");
  const reasons = new Map(doubts.map((row) => [row.flight_date, row.reasons]));
  const edge = (sign) => rows.map((row) => Math.max(0, row.daily * (1 + sign * 2 * row.relative_error)));
  const band = { mode: "lines", hoverinfo: "skip" };
  const marks = Object.entries(MARKS).filter(([name]) => document.querySelector(`#key [data-mark=${name}]`))
    .map(([name, [symbol, , color]]) => {
      const marked = rows.filter((row) => (name === "doubt" ? reasons.has(row.flight_date) : row.status === name));
      const marker = { symbol, color, size: (marked.length > 40 ? 4 : 6) + (name === "doubt" ? 2 : 0) };
      return { name, x: pluck(marked, "flight_date"), y: pluck(marked, "daily"), mode: "markers", marker, hoverinfo: "skip" };
    });
  const text = rows.map(({ status, flight_date: day }) => words(status + (reasons.has(day) ? `<br>doubt: ${reasons.get(day)}` : "")));
  return draw(element, [
    line("low", x, edge(-1), PALE, 0, band),
    line("high", x, edge(1), PALE, 0, { ...band, fill: "tonexty", fillcolor: "#7fb0d640" }),
    line("daily", x, pluck(rows, "daily"), PALE, 1.2, { text, hovertemplate: "%{y:.5f}, %{text}" }),
    ...marks.filter((trace) => trace.x.length),
    line("28-day", x, pluck(rows, "ma28"), BLUE, 2.4, { hovertemplate: "%{y:.5f}" }),
  ], dateAxis("Flight date", x), { title: asText(unit) }, { hovermode: "x unified" });
}

// Each period is joined to the one before only if the two can be compared.
function drawPrices(element, rows, title, currency) {
  const symbol = (row) => (row.is_new_base ? "square" : "circle") + (row.is_partial ? "-open" : "");
  const traces = [[false, "final", BLUE, "solid"], [true, "provisional", ORANGE, "dot"]].flatMap(([isProvisional, name, color, dash]) => {
    const own = rows.filter((row) => row.is_provisional === isProvisional);
    const steps = rows.flatMap((row, n) => (n && row.is_provisional === isProvisional && row.change !== null ? [rows[n - 1], row, {}] : []));
    const whiskers = own.map((row) => (row.value * 2 * row.standard_error) / 100);
    return [
      { x: pluck(steps, "period_start"), y: pluck(steps, "value"), mode: "lines", line: { color, width: 2.4, dash }, hoverinfo: "skip", showlegend: false },
      {
        name, x: pluck(own, "period_start"), y: pluck(own, "value"), mode: "markers",
        marker: { color, size: rows.length > 80 ? 3 : 7, symbol: own.map(symbol) },
        error_y: { array: whiskers, color: `${color}50`, thickness: 1.5, width: 0 },
        text: own.map((row) => `${count(row.fares)} fares, ${count(row.items)} items${row.is_partial ? ", partial" : ""}${row.is_new_base ? ", new base" : ""}`),
        hovertemplate: "%{y:.1f}, from %{text}",
      },
    ];
  });
  const axis = dateAxis(title, pluck(rows, "period_start"));
  return draw(element, traces, { ...axis, nticks: element.clientWidth > 600 ? 10 : axis.nticks }, { title: `Index of fares in ${asText(currency)}` },
    { showlegend: true, hovermode: "x unified" });
}

function drawOffered(element, rows, currency) {
  if (!rows.length) return showEmpty(element, "This series has no offered fares.");
  const x = pluck(rows, "departure_date_local");
  const text = rows.map((row) => `a mean fare of ${count(row.mean_price)}, from ${count(row.fares)} fares`);
  return draw(element, [line("", x, pluck(rows, "price_per_km"), BLUE, 2, { text, hovertemplate: "%{y:.5f}: %{text}" })],
    dateAxis("Flight date", x), { title: `${asText(currency)} per km` }, { hovermode: "x unified" });
}

function drawLeadCurve(element, rows) {
  if (!rows.length) return showEmpty(element, "This series has no offered fares.");
  const curve = line("", pluck(rows, "lead_days"), pluck(rows, "value"), BLUE, 2, {
    customdata: pluck(rows, "fares"), hovertemplate: "%{x} days: %{y:.1f}, from %{customdata:,} fares",
  });
  return draw(element, [curve], { title: "Days from the search to the flight" }, { title: "Price, longest lead time = 100" });
}

// The average fare is drawn against its first month, so that it can be set beside the index.
function drawSales(element, rows) {
  const x = pluck(rows, "month"), marked = { mode: "lines+markers", hovertemplate: "%{y:.1f}" };
  const chained = rows.flatMap((row, n) => (n && row.is_new_base ? [{}, row] : [row]));
  const first = rows.find((row) => row.value !== null) ?? {};
  return draw(element, [
    line("average fare", x, rows.map((row) => (first.value * row.average_fare) / first.average_fare), GREY, 1.5, marked),
    line("index", pluck(chained, "month"), pluck(chained, "value"), BLUE, 2.4, marked),
  ], { ...dateAxis("Month of sale", x), tickformat: "%b %Y", hoverformat: "%B %Y", ...(x.length < 6 && { tickvals: x }) },
  { title: "Against the first month" }, { showlegend: true, hovermode: "x unified" });
}

function drawStock(element, rows) {
  const x = pluck(rows, "date");
  const close = line("close", x, pluck(rows, "level"), ORANGE, 2, { hovertemplate: "%{y:,.2f}" });
  return draw(element, [close], dateAxis("Trading day", x), { title: "Index points" }, { hovermode: "x unified" });
}

function drawBeside(element, values, closes) {
  const measure = values.some((row) => row.ma28) ? "ma28" : "daily";
  const fares = new Map(values.filter((row) => row[measure]).map((row) => [row.flight_date, row[measure]]));
  const shared = closes.filter((row) => fares.has(row.date));
  if (!shared.length) return showEmpty(element, "The two indices have no day in common.");
  const x = pluck(shared, "date");
  const rebased = (name, y, color) =>
    line(name, x, y.map((value) => (100 * value) / y[0]), color, 2, { hovertemplate: "%{y:.1f}" });
  return draw(element, [
    rebased(measure === "ma28" ? "fares, 28-day" : "fares, daily", x.map((day) => fares.get(day)), BLUE),
    rebased("airline stocks", pluck(shared, "level"), ORANGE),
  ], dateAxis("Trading day", x), { title: `Points, ${x[0]} = 100` }, { showlegend: true, hovermode: "x unified" });
}

function drawAttribution(element, rows, place, period) {
  const label = { month: (row) => row.flight_date.slice(0, 7), chosen: (row) => `${row.base_flight_date} to ${row.flight_date}` }[period];
  const x = rows.map(label ?? ((row) => row.flight_date)), day = x[place], hovertemplate = "%{y:+.2f}%";
  const axis = label ? { title: period === "month" ? "Month" : "Flight dates", type: "category" } : dateAxis("Flight date", x);
  const bars = Object.entries(PARTS).map(([name, color]) => (
    { name, x, y: pluck(rows, name), type: "bar", marker: { color }, hovertemplate }
  ));
  const total = { name: "change", visible: period !== "chosen", x, y: pluck(rows, "change"), mode: "markers", marker: { color: INK, size: 3 }, hovertemplate };
  const cursor = { type: "line", x0: day, x1: day, yref: "paper", y0: 0, y1: 1, line: { color: INK, width: 1, dash: "dot" } };
  return draw(element, [...bars, total], axis, { title: "% of the earlier value" },
    { barmode: period === "chosen" ? "group" : "relative", showlegend: true, hovermode: "x unified", shapes: rows.length > 1 ? [cursor] : [] });
}

function drawTiers(element, rows) {
  if (!rows.length) return showEmpty(element, "No flight has been priced yet.");
  const x = pluck(rows, "flight_date");
  const bars = Object.entries(TIERS).map(([column, [name, color]]) => (
    { name, x, y: pluck(rows, column), type: "bar", marker: { color } }
  ));
  return draw(element, bars.filter((bar) => bar.y.some(Boolean)), dateAxis("Flight date", x),
    { title: "Itineraries a day" }, { barmode: "stack", bargap: 0, showlegend: true, hovermode: "x unified" });
}

function drawLeadYields(element, rows, unit) {
  const trace = line("", pluck(rows, "name").map(Number), pluck(rows, "yield"), BLUE, 2, {
    mode: "lines+markers", customdata: pluck(rows, "prices"),
    hovertemplate: "%{x} days: %{y:.5f}, from %{customdata:,} prices",
  });
  return draw(element, [trace], { title: "Lead time, in days" }, { title: asText(unit) });
}

// The first column is a text with a note under it, and the others are numbers.
function drawTable(element, headings, rows, emptyMessage) {
  if (!element) return;
  if (!rows.length) return showEmpty(element, emptyMessage);
  const make = (tag, textContent, className = "") => Object.assign(document.createElement(tag), { textContent, className });
  const table = document.createElement("table");
  table.insertRow().append(...headings.map((text, place) => make("th", text, place ? "n" : "")));
  for (const [[text, note], ...numbers] of rows) {
    table.insertRow().append(make("td", text, "text"), ...numbers.map((number) => make("td", number, "n")));
    if (note) table.insertRow().append(Object.assign(make("td", note, "text under"), { colSpan: headings.length }));
  }
  element.classList.remove("empty");
  element.replaceChildren(table);
}
