// The sections on offered fares: the price index, and when to fly and to book.
"use strict";

const PRICE_KINDS = [["flight", "week"], ["flight", "month"], ["search", "week"], ["search", "month"], ["flight", "day"], ["search", "day"]];

function pricesBy(series, datedBy, period) {
  return series.prices.filter((row) => row.dated_by === datedBy && row.period === period).map((row, n, rows) => (
    { ...row, is_after_gap: n > 0 && nextPeriod(rows[n - 1].period_start, period) < row.period_start }
  ));
}

// Until the reader chooses a kind of price index, it is the first that shows a change.
function bestKind(series) {
  const first = (test) => PRICE_KINDS.find((kind) => pricesBy(series, ...kind).some(test));
  return first((row) => row.change !== null) ?? first(Boolean) ?? PRICE_KINDS[0];
}

function showPrices(series) {
  const best = bestKind(series);
  const [datedBy, period] = [showChoice(byId("dated-by"), "by", best[0]), showChoice(byId("price-period"), "each", best[1])];
  const rows = pricesBy(series, datedBy, period), last = rows.findLast((row) => !row.is_provisional) ?? rows[0];
  const error = (row) => (row.standard_error === null ? "n/a" : `${row.standard_error.toFixed(1)}%`);
  const value = (row) => row.value?.toFixed(1) ?? "n/a";
  byId("left-out").textContent = series.left_out.filter((row) => row.dated_by === datedBy || row.outcome === "beyond_reach")
    .map((row) => `Fares left out: ${count(row.fares)}. ${data.fare_outcomes[row.outcome]}`).join(" ");
  byId("price-headline").replaceChildren();
  if (last) {
    const before = last.is_after_gap ? `the ${period} from ${rows[rows.indexOf(last) - 1].period_start}` : "the period before";
    const change = last.change === null ? "" : `: ${percent(last.change, 1)} on ${before}, with a standard error of ${error(last)}`;
    const notes = periodNotes(last);
    byId("price-headline").append(
      make("span", { className: "value" }, value(last)),
      ` for ${datedBy === "flight" ? "flights" : "searches"} in the ${period} from ${last.period_start}${notes && ` (${notes})`}${change}.`,
    );
  }
  const other = series.prices.length ? ` It has one by ${best[1]} of ${best[0]}.` : " No period has enough of its fares.";
  const subject = {
    ...about(series, `price_index_by_${period}_of_${datedBy}`, `price index by ${period} of ${datedBy}`),
    percents: ["change", "standard_error"], empty: `This series has no price index by ${period} of ${datedBy}.${other}`,
  };
  const axis = `${period[0].toUpperCase()}${period.slice(1)} of the ${datedBy}`;
  showFigure(byId("prices"), {
    ...subject, rows, date: "period_start", period, plot: (element, shown) => drawPrices(element, shown, axis, series.currency),
  });
  showTable(byId("price-table"), {
    ...subject, rows: rows.toReversed(), headings: ["From", "Index", "Change", "Std. error", "Items", "Fares"],
    cells: (row) => [[row.period_start, periodNotes(row)], value(row), percent(row.change, 1), error(row), count(row.items), count(row.fares)],
  });
}

function showOffered(series) {
  const empty = "This series has no offered fares.";
  showFigure(byId("offered-prices"), {
    ...about(series, "offered_prices", "offered price per km"), rows: series.offered, date: "departure_date_local", empty,
    plot: (element, rows) => drawOffered(element, rows, series.currency),
  });
  showFigure(byId("lead-curve"), { ...about(series, "lead_curve", "price by lead time"), rows: series.lead_curve, empty, plot: drawLeadCurve });
}

function followPriceControls() {
  byId("dated-by").onchange = byId("price-period").onchange = () => choose({ by: byId("dated-by").value, each: byId("price-period").value });
}
