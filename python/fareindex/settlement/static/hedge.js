// Draws a hedge test's periods. The figures are already worked out.
"use strict";

const test = JSON.parse(document.getElementById("data").textContent);
const changed = test.periods.filter((row) => row.own_change !== null);

function plot(id, traces, x, y) {
  const axis = (text) => ({ title: { text, standoff: 6 }, automargin: true, gridcolor: "#edf0f3" });
  const layout = {
    xaxis: axis(x), yaxis: axis(y), margin: { t: 30, r: 10, b: 40, l: 50 }, legend: { orientation: "h", y: 1.12 },
  };
  const config = { responsive: true, displaylogo: false, modeBarButtons: [["toImage", "resetScale2d"]], displayModeBar: true };
  Plotly.newPlot(id, traces, layout, config);
}

// A period with no change follows a gap, so the line breaks before it.
function level(name, column, color) {
  const rows = test.periods.flatMap((row) => (row.own_change === null ? [{}, row] : [row]));
  return {
    name, mode: "lines+markers", line: { color },
    x: rows.map((row) => row.first_flight_date ?? null), y: rows.map((row) => row[column] ?? null),
  };
}

plot(
  "levels", [level("Your yield", "own_yield", "#d9730d"), level("Index", "index_mean", "#0b62a4")],
  "First flight date", `${test.currency} per passenger-km`,
);

const xs = changed.map((row) => row.index_change), ys = changed.map((row) => row.own_change);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const ends = [Math.min(...xs), Math.max(...xs)];
plot("changes", [
  { name: "A change", mode: "markers", x: xs, y: ys, text: changed.map((row) => row.first_flight_date), marker: { color: "#d9730d" } },
  { name: "Hedge ratio", mode: "lines", x: ends, y: ends.map((x) => mean(ys) + test.hedge_ratio * (x - mean(xs))), line: { color: "#0b62a4" } },
], "The index's change", "Your yield's change");
