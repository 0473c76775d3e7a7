// How each chart is drawn from its rows, of which there is at least one.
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

// Other reasons for a doubt say enough by their names.
const DOUBTS = { usual_mix: "unlike the usual mix of trips", as_paid: "unlike the prices paid" };
// On a touch screen, a drag has to scroll the page.
const CAN_DRAG = matchMedia("(pointer: fine)").matches;

function draw(element, traces, x, y, layout = {}) {
  const axis = ({ title, ...rest }) => ({
    title: { text: title, standoff: 6, font: { size: 11 } }, automargin: true, fixedrange: true, gridcolor: "#edf0f3", ...rest,
  });
  Plotly.react(element, traces, {
    xaxis: axis(x), yaxis: axis(y), margin: { l: 8, r: 12, t: 8, b: 8 },
    font: { family: "system-ui, sans-serif", size: 11, color: INK },
    showlegend: false, legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", traceorder: "normal" },
    dragmode: CAN_DRAG && x.type === "date" && "zoom", ...layout,
  }, { displayModeBar: false, responsive: true, showTips: false, showAxisDragHandles: false });
}

// Short labels that fit a phone. With only a few days, Plotly would put ticks at hours.
function dateAxis(title, dates, element) {
  const days = (Date.parse(dates.at(-1)) - Date.parse(dates[0])) / 864e5, nticks = element.clientWidth > 560 ? 10 : 5;
  const ticks = days < nticks ? { tickvals: dates } : { nticks };
  const tickformat = days > 200 * nticks ? "%Y" : days > 300 ? "%b %Y" : "%-d %b";
  const years = new Set([dates[0], dates.at(-1)].map((day) => day.slice(0, 4)));
  return {
    title: days > 300 ? title : `${title}, ${[...years].join("–")}`, type: "date", fixedrange: !CAN_DRAG,
    hoverformat: "%a %Y-%m-%d", showgrid: false, tickangle: 0, tickformat, ...ticks,
  };
}

function line(name, x, y, color, width, more = {}) {
  return { name, x, y, mode: x.length > 14 ? "lines" : "lines+markers", line: { color, width }, ...more };
}

function drawSeries(element, rows, unit) {
  const x = pluck(rows, "flight_date");
  const edge = (sign) => rows.map((row) => Math.max(0, row.daily + sign * 2 * row.standard_error));
  const band = { mode: "lines", hoverinfo: "skip" };
  const marks = Object.entries(MARKS).filter(([name]) => document.querySelector(`#key [data-mark=${name}]`))
    .map(([name, [symbol, , color]]) => {
      const marked = rows.filter((row) => (name === "doubt" ? row.doubts : row.status === name));
      const marker = { symbol, color, size: (marked.length > 40 ? 4 : 6) + (name === "doubt" ? 2 : 0) };
      return { name: words(name), x: pluck(marked, "flight_date"), y: pluck(marked, "daily"), mode: "markers", marker, hoverinfo: "skip" };
    });
  const reasons = (row) => row.doubts.split(", ").map((reason) => DOUBTS[reason] ?? words(reason)).join(", ");
  const text = rows.map((row) => words(row.status) + (row.doubts ? `<br>in doubt: ${reasons(row)}` : ""));
  draw(element, [
    line("low", x, edge(-1), PALE, 0, { ...band, showlegend: false }),
    line("two standard errors", x, edge(1), PALE, 0, { ...band, fill: "tonexty", fillcolor: "#7fb0d640" }),
    line("daily", x, pluck(rows, "daily"), PALE, 1.2, { text, hovertemplate: "%{y:.5f}, %{text}" }),
    ...marks.filter((trace) => trace.x.length),
    line("28-day", x, pluck(rows, "ma28"), BLUE, 2.4, { hovertemplate: "%{y:.5f}" }),
  ], dateAxis("Flight date", x, element), { title: asText(unit), rangemode: "nonnegative" }, { hovermode: "x unified" });
}

// The line breaks at flight dates with no fare.
function drawOffered(element, rows, currency) {
  const date = "departure_date_local";
  const spaced = rows.flatMap((row, n) => (n && addDays(rows[n - 1][date], 1) < row[date] ? [{}, row] : [row]));
  const text = spaced.map((row) => row.fares && `a mean fare of ${count(row.mean_price)}, from ${count(row.fares)} fares`);
  const dots = spaced.length > rows.length && { mode: "lines+markers", marker: { size: 4 } };
  const trace = line("", pluck(spaced, date), pluck(spaced, "price_per_km"), BLUE, 2, { text, hovertemplate: "%{y:.5f}: %{text}", ...dots });
  draw(element, [trace], dateAxis("Flight date", pluck(rows, date), element), { title: `${asText(currency)} per km`, rangemode: "nonnegative" }, { hovermode: "x unified" });
}

function drawLeadCurve(element, rows) {
  const curve = line("", pluck(rows, "lead_days"), pluck(rows, "value"), BLUE, 2, {
    customdata: pluck(rows, "fares"), hovertemplate: "%{x} days: %{y:.1f}, from %{customdata:,} fares",
  });
  draw(element, [curve], { title: "Days from the search to the flight" }, { title: "Price, longest lead time = 100" });
}

function drawStock(element, rows) {
  const x = pluck(rows, "date");
  const close = line("close", x, pluck(rows, "level"), ORANGE, 2, { hovertemplate: "%{y:,.2f}" });
  draw(element, [close], dateAxis("Trading day", x, element), { title: "Index points" }, { hovermode: "x unified" });
}

function drawBeside(element, rows, measure) {
  const x = pluck(rows, "date");
  const rebased = (name, y, color) =>
    line(name, x, y.map((value) => (100 * value) / y[0]), color, 2, { hovertemplate: "%{y:.1f}" });
  draw(element, [
    rebased(measure === "ma28" ? "fares, 28-day" : "fares, daily", pluck(rows, measure), BLUE),
    rebased("airline stocks", pluck(rows, "stock_level"), ORANGE),
  ], dateAxis("Trading day", x, element), { title: `Points, ${x[0]} = 100` }, { showlegend: true, hovermode: "x unified" });
}

function drawAttribution(element, rows, chosen, period) {
  const label = { month: (row) => row.flight_date.slice(0, 7), chosen: (row) => `${row.base_flight_date} to ${row.flight_date}` }[period];
  const x = rows.map(label ?? ((row) => row.flight_date)), day = x[rows.indexOf(chosen)], hovertemplate = "%{y:+.2f}%";
  const axis = label ? { title: period === "month" ? "Month" : "Flight dates", type: "category" } : dateAxis("Flight date", x, element);
  const bars = Object.entries(PARTS).map(([name, color]) => (
    { name, x, y: pluck(rows, name), type: "bar", marker: { color }, hovertemplate }
  ));
  const total = { name: "change", visible: period !== "chosen", x, y: pluck(rows, "change"), mode: "markers", marker: { color: INK, size: 3 }, hovertemplate };
  const cursor = { type: "line", x0: day, x1: day, yref: "paper", y0: 0, y1: 1, line: { color: INK, width: 1, dash: "dot" } };
  draw(element, [...bars, total], axis, { title: "% of the earlier value" },
    { barmode: period === "chosen" ? "group" : "relative", showlegend: true, hovermode: "x unified", shapes: day && rows.length > 1 ? [cursor] : [] });
}

function drawTiers(element, rows) {
  const x = pluck(rows, "flight_date");
  const bars = Object.entries(TIERS).map(([column, [name, color]]) => (
    { name, x, y: pluck(rows, column), type: "bar", marker: { color } }
  ));
  draw(element, bars.filter((bar) => bar.y.some(Boolean)), dateAxis("Flight date", x, element),
    { title: "Itineraries a day" }, { barmode: "stack", bargap: 0, showlegend: true, hovermode: "x unified" });
}

function drawLeadYields(element, rows, unit) {
  const trace = line("", pluck(rows, "lead_days"), pluck(rows, "yield"), BLUE, 2, {
    mode: "lines+markers", customdata: pluck(rows, "prices"),
    hovertemplate: "%{x} days: %{y:.5f}, from %{customdata:,} prices",
  });
  draw(element, [trace], { title: "Lead time, in days" }, { title: asText(unit) });
}
