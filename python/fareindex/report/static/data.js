// The data that the page holds.
"use strict";

const data = JSON.parse(byId("data").textContent);
const SERIES_TABLES = ["values", "doubts", "prices", "left_out", "offered", "lead_curve", "tiers", "attribution", "drivers", "yields"];

function rowsOf(columns = {}) {
  const names = Object.keys(columns);
  return (columns[names[0]] ?? []).map((_, n) => Object.fromEntries(names.map((name) => [name, columns[name][n]])));
}

function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const loadTable = async (name) => rowsOf(await unpack(data.tables[name]));

// One series' label, and its tables as lists of rows.
async function loadSeries(code) {
  const { names, ...tables } = await unpack(data.series[code]);
  const series = { code, names: new Map(Object.entries(names)), ...data.labels[code], unit: `${data.labels[code].currency} per passenger-km` };
  for (const name of SERIES_TABLES) series[name] = rowsOf(tables[name]);
  const reasons = new Map(series.doubts.map((row) => [row.flight_date, row.reasons]));
  for (const row of series.values) row.doubts = reasons.get(row.flight_date) ?? null;
  return series;
}
