// Fills the page from its embedded data, and follows the reader's choices.
"use strict";

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const count = (number) => number.toLocaleString("en");
const percent = (number) => (number === null ? "n/a" : `${number <= -0.005 ? "−" : "+"}${Math.abs(number).toFixed(2)}%`);

function rowsOf(columns = {}) {
  const names = Object.keys(columns);
  return (columns[names[0]] ?? []).map((_, n) => Object.fromEntries(names.map((name) => [name, columns[name][n]])));
}

function showKey() {
  const seen = new Set(Object.values(data.values).flatMap((columns) => columns.status));
  const entries = [["─", PALE, "daily"], ["▆", "#7fb0d660", "two standard errors"], ["━", BLUE, "28-day average"]];
  for (const [status, [, sign, color]] of Object.entries(MARKS)) {
    if (seen.has(status)) entries.push([sign, color, words(status), data.statuses[status]]);
  }
  for (const [sign, color, label, title = ""] of entries) {
    const [entry, mark] = [document.createElement("span"), document.createElement("b")];
    [mark.textContent, mark.style.color, entry.title] = [sign, color, title];
    entry.append(mark, ` ${label}`);
    byId("key").append(entry, " ");
  }
}

const changes = () => rowsOf(data.attribution[byId("series").value]).filter((row) => row.period === byId("period").value);

function showChange(day) {
  const rows = changes();
  const row = rows.find((each) => each.flight_date === day) ?? rows.at(-1);
  byId("date").replaceChildren(...pluck(rows, "flight_date").reverse().map((date) => new Option(date)));
  byId("change").textContent = "";
  if (row) {
    byId("date").value = row.flight_date;
    const parts = Object.keys(PARTS).map((part) => `${part} ${percent(row[part])}`).join(", ");
    byId("change").textContent = `${percent(row.change)} from ${row.base_flight_date} to ${row.flight_date}: ${parts}. `
      + `${Math.round(100 * row.like_for_like_share)}% of the weight was priced on both days`
      + (row.like_for_like_share < data.min_like_for_like_share ? ", too little to tell fares from mix." : ".");
    drawAttribution(byId("attribution"), rows, row.flight_date).then((chart) => {
      chart.removeAllListeners("plotly_click");
      chart.on("plotly_click", (event) => showChange(event.points[0].x));
    });
  } else {
    showEmpty(byId("attribution"), `There is no value a ${byId("period").value} earlier to compare with.`);
  }
  const drivers = rowsOf(data.drivers[byId("series").value])
    .filter((each) => each.flight_date === row?.flight_date && each.period === row.period);
  for (const [breakdown, heading] of [["route", "Route"], ["carrier", "Carrier"]]) {
    const cells = drivers.filter((each) => each.breakdown === breakdown)
      .map((each) => [each.name, ...[each.change, each.fares, each.currency, each.mix].map(percent)]);
    drawTable(byId(`${breakdown}-drivers`), [heading, "Effect", "Fares", "Currency", "Mix"], cells, "None.");
  }
}

function showYields(series) {
  const yields = rowsOf(data.yields[series]);
  const [leads, carriers, routes] = ["lead_time", "carrier", "route"]
    .map((breakdown) => yields.filter((row) => row.breakdown === breakdown));
  if (leads.length) drawLeadYields(byId("lead-yields"), leads);
  else showEmpty(byId("lead-yields"), "Nothing was priced.");
  if (carriers.length) {
    const labels = carriers.map((row) => `${row.yield.toFixed(4)} (${count(row.prices)} prices)`);
    drawBars(byId("carrier-yields"), pluck(carriers, "name"), pluck(carriers, "yield"), labels, YIELD_UNIT, "Carrier");
  } else {
    showEmpty(byId("carrier-yields"), "No ticket was priced, and offers that stand in have no carrier.");
  }
  const cells = routes.map((row) => [row.name, count(row.prices), row.yield.toFixed(5)]);
  drawTable(byId("route-yields"), ["Route", "Prices", YIELD_UNIT], cells, "Nothing was priced.");
}

function showSeries() {
  const series = byId("series").value, values = rowsOf(data.values[series]);
  byId("chosen").textContent = byId("series").selectedOptions[0].textContent;
  showChange(byId("date").value);
  showYields(series);
  drawTiers(byId("tiers"), values);
  if (data.stock) drawBeside(byId("beside"), values, rowsOf(data.stock));
}

function showCounts(id, counts, category, emptyMessage) {
  const values = Object.values(counts);
  if (!values.some(Boolean)) return showEmpty(byId(id), emptyMessage);
  drawBars(byId(id), Object.keys(counts).map(words), values, values.map(count), "Itineraries", category);
}

for (const element of document.querySelectorAll("[data-series]")) {
  drawSeries(element, rowsOf(data.values[element.dataset.series]));
}
if (data.stock) drawStock(byId("stock"), rowsOf(data.stock));
if (data.funnel) {
  const standIns = count(data.funnel["Offers standing in"] ?? 0);
  const stages = data.funnel["Tickets in"] ? data.funnel : {};
  showCounts("funnel", stages, "Stage", `There are no tickets; ${standIns} offers stand in for them.`);
  showCounts("exclusions", data.exclusions, "Rule", "No ticket was excluded.");
}
if (byId("series")) {
  showKey();
  showSeries();
  byId("series").onchange = showSeries;
  byId("period").onchange = byId("date").onchange = () => showChange(byId("date").value);
  byId("largest").onclick = () =>
    showChange(changes().sort((a, b) => Math.abs(b.change) - Math.abs(a.change))[0]?.flight_date);
}
