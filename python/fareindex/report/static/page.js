// Fills the page from its embedded data, and follows the reader's choices.
"use strict";

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);

function percent(number, digits = 2) {
  if (number === null) return "n/a";
  const size = Math.abs(number).toFixed(digits);
  return `${number < 0 && Number(size) ? "−" : "+"}${size}%`;
}

function rowsOf(columns = {}) {
  const names = Object.keys(columns);
  return (columns[names[0]] ?? []).map((_, n) => Object.fromEntries(names.map((name) => [name, columns[name][n]])));
}

// One series' label, and its tables as lists of rows.
async function unpack(code) {
  const bytes = Uint8Array.from(atob(data.series[code]), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const { names, ...tables } = await new Response(stream).json();
  const series = { code, names, ...data.labels[code], unit: `${data.labels[code].currency} per passenger-km` };
  for (const name of ["values", "doubts", "prices", "left_out", "offered", "lead_curve", "tiers", "attribution", "drivers", "yields"]) series[name] = rowsOf(tables[name]);
  return series;
}

let chosen;
const named = (code) => [code, chosen.names[code]];
const changes = () => chosen.attribution.filter((row) => row.period === byId("period").value);
const pricesBy = (datedBy, period) => chosen.prices.filter((row) => row.dated_by === datedBy && row.period === period);

// Moves to a kind of price index that shows a change, if the selected one does not.
function findPrices() {
  const kinds = [[byId("dated-by").value, byId("price-period").value], ["flight", "week"], ["flight", "month"], ["search", "week"], ["search", "month"],
    ["flight", "day"], ["search", "day"]];
  const best = kinds.find((kind) => pricesBy(...kind).some((row) => row.change !== null)) ?? kinds.find((kind) => pricesBy(...kind).length);
  if (best) [byId("dated-by").value, byId("price-period").value] = best;
}

function showPrices() {
  const [datedBy, period] = [byId("dated-by").value, byId("price-period").value];
  const rows = pricesBy(datedBy, period), last = rows.findLast((row) => !row.is_provisional) ?? rows[0];
  const error = (row) => (row.standard_error === null ? "n/a" : `${row.standard_error.toFixed(1)}%`);
  const value = (row) => row.value?.toFixed(1) ?? "n/a";
  const notes = (row) => ["provisional", "partial", "new_base"].filter((note) => row[`is_${note}`]).map(words).join(", ");
  byId("left-out").textContent = chosen.left_out.filter((row) => row.dated_by === datedBy || row.outcome === "beyond_reach")
    .map((row) => `Fares left out: ${count(row.fares)}. ${data.fare_outcomes[row.outcome]}`).join(" ");
  byId("price-headline").replaceChildren();
  if (last) {
    const change = last.change === null ? "" : `: ${percent(last.change, 1)} on the period before, with a standard error of ${error(last)}`;
    byId("price-headline").append(
      Object.assign(document.createElement("span"), { className: "value", textContent: value(last) }),
      ` for ${datedBy === "flight" ? "flights" : "searches"} in the ${period} from ${last.period_start}${notes(last) && ` (${notes(last)})`}${change}.`,
    );
    drawPrices(byId("prices"), rows, `${period[0].toUpperCase()}${period.slice(1)} of the ${datedBy}`, chosen.currency);
  } else {
    showEmpty(byId("prices"), `This series has no price index by ${period} of ${datedBy}.`);
  }
  const cells = rows.toReversed().map((row) => [
    [row.period_start, notes(row)], value(row), percent(row.change, 1), error(row), count(row.items), count(row.fares),
  ]);
  drawTable(byId("price-table"), ["From", "Index", "Change", "Std. error", "Items", "Fares"], cells, "None.");
}

// The page holds the parts only of the pair of dates that it was written with.
function showTypedChange() {
  const [from, to] = [byId("from").value, byId("to").value];
  const [base, later] = [from, to].map((day) => chosen.values.find((row) => row.flight_date === day));
  if (!base || !later || from >= to) {
    const [first, last] = [chosen.values[0], chosen.values.at(-1)];
    return showEmpty(byId("attribution"), first ? `Choose an earlier and a later date from ${first.flight_date} to ${last.flight_date}.` : "No flight has been priced yet.");
  }
  byId("change").textContent = `${percent(base.daily ? 100 * (later.daily / base.daily - 1) : null)} from ${from} to ${to}.`;
  showEmpty(byId("attribution"), `To split this change, write the page again with: fareindex report --from ${from} --to ${to}`);
}

function showChange(day) {
  const period = byId("period").value, isTyped = period === "chosen";
  for (const control of document.querySelectorAll(".listed, .typed")) control.hidden = control.matches(".typed") !== isTyped;
  const rows = changes().filter((row) => !isTyped || (row.base_flight_date === byId("from").value && row.flight_date === byId("to").value));
  const row = rows.find((each) => each.flight_date === day) ?? rows.at(-1);
  byId("date").replaceChildren(...pluck(rows, "flight_date").reverse().map((date) => new Option(date)));
  byId("change").textContent = "";
  if (row) {
    byId("date").value = row.flight_date;
    const span = period === "month"
      ? `in the mean of ${row.flight_date.slice(0, 7)} on that of ${row.base_flight_date.slice(0, 7)}`
      : `from ${row.base_flight_date} to ${row.flight_date}`;
    const parts = Object.keys(PARTS).map((part) => `${part} ${percent(row[part])}`).join(", ");
    byId("change").textContent = `${percent(row.change)} ${span}: ${parts}. `
      + `${Math.round(100 * row.like_for_like_share)}% of the km were priced at both ends`
      + (row.like_for_like_share < data.min_like_for_like_share ? ", too little to tell fares from mix." : ".");
    drawAttribution(byId("attribution"), rows, rows.indexOf(row), period).then((chart) => {
      chart.removeAllListeners("plotly_click");
      chart.on("plotly_click", (event) => showChange(rows[event.points[0].pointIndex].flight_date));
    });
  } else if (isTyped) {
    showTypedChange();
  } else {
    showEmpty(byId("attribution"), "There is no earlier value to compare with.");
  }
  const drivers = chosen.drivers.filter((each) => each.flight_date === row?.flight_date && each.period === row.period);
  for (const [breakdown, heading] of [["route", "Route"], ["carrier", "Carrier"]]) {
    const cells = drivers.filter((each) => each.breakdown === breakdown)
      .map((each) => [named(each.name), ...[each.change, each.fares, each.currency, each.mix].map((part) => percent(part))]);
    drawTable(byId(`${breakdown}-drivers`), [heading, "Effect", "Fares", "Currency", "Mix"], cells, "None.");
  }
}

function showYields() {
  const yields = (breakdown) => chosen.yields.filter((row) => row.breakdown === breakdown);
  if (yields("lead_time").length) drawLeadYields(byId("lead-yields"), yields("lead_time"), chosen.unit);
  else showEmpty(byId("lead-yields"), "Nothing was priced.");
  for (const [breakdown, heading, none] of [["route", "Route", "Nothing"], ["carrier", "Carrier", "No ticket"]]) {
    const cells = yields(breakdown).map((row) => [named(row.name), count(row.prices), row.yield.toFixed(5)]);
    drawTable(byId(`${breakdown}-yields`), [heading, "Prices", `${chosen.currency} per km`], cells, `${none} was priced.`);
  }
}

function showHistory() {
  drawSeries(byId("history"), chosen.values.slice(-Number(byId("span").value)), chosen.doubts, chosen.unit);
}

async function showSeries() {
  const series = await unpack(byId("series").value);
  if (series.code !== byId("series").value) return;
  chosen = series;
  for (const heading of document.querySelectorAll(".chosen")) heading.textContent = chosen.title;
  byId("from").value ||= chosen.values[0]?.flight_date ?? "";
  byId("to").value ||= chosen.values.at(-1)?.flight_date ?? "";
  if (byId("prices")) {
    findPrices();
    showPrices();
  }
  if (byId("offered")) {
    drawOffered(byId("offered-prices"), chosen.offered, chosen.currency);
    drawLeadCurve(byId("lead-curve"), chosen.lead_curve);
  }
  showChange(byId("date").value);
  showHistory();
  showYields();
  drawTiers(byId("tiers"), chosen.tiers);
  if (data.stock) drawBeside(byId("beside"), chosen.values, rowsOf(data.stock));
  byId("chosen-series").dataset.shown = chosen.code;
}

function followChoices() {
  byId("series").onchange = showSeries;
  byId("span").onchange = showHistory;
  for (const id of ["period", "date", "from", "to"]) byId(id).onchange = () => showChange(byId("date").value);
  byId("largest").onclick = () => showChange(changes().sort((a, b) => Math.abs(b.change) - Math.abs(a.change))[0]?.flight_date);
  if (byId("prices")) byId("dated-by").onchange = byId("price-period").onchange = showPrices;
  for (const button of document.querySelectorAll("[data-choose]")) {
    button.onclick = () => {
      byId("series").value = button.dataset.choose;
      showSeries();
      (button.closest("#price-index") ?? byId("why")).scrollIntoView();
    };
  }
}

async function start() {
  for (const mark of document.querySelectorAll("[data-mark]")) [, mark.textContent, mark.style.color] = MARKS[mark.dataset.mark];
  if (data.stock) drawStock(byId("stock"), rowsOf(data.stock));
  for (const element of document.querySelectorAll("[data-sales]")) drawSales(element, rowsOf(data.sales[element.dataset.sales]));
  if (byId("series")) {
    if (data.between) [byId("period").value, byId("from").value, byId("to").value] = ["chosen", ...data.between];
    await showSeries();
    followChoices();
  }
  for (const element of document.querySelectorAll("[data-series]")) {
    const series = await unpack(element.dataset.series);
    drawSeries(element, series.values, series.doubts, series.unit);
  }
  document.body.classList.add("ready");
}

start();
