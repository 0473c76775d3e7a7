// The charts of the price index and the index of sales, whose periods may be missing, partial or on a new base.
"use strict";

// More labels than this would cover each other.
const LABELLED_BREAKS = 4;
const PERIOD_NOTES = { is_provisional: "provisional", is_partial: "partial", is_after_gap: "after a gap", is_new_base: "new base" };

const whisker = (row) => (row.value * 2 * row.standard_error) / 100;
const periodNotes = (row) => Object.keys(PERIOD_NOTES).filter((flag) => row[flag]).map((flag) => PERIOD_NOTES[flag]).join(", ");

// A band over each gap, and a rule at each new base after the first period.
function breaks(rows, date) {
  const shapes = [], labels = { gap: [], "new base": [] }, upright = { yref: "paper", y0: 0, y1: 1, layer: "below" };
  rows.forEach((row, n) => {
    if (n && row.is_after_gap) {
      shapes.push({ ...upright, name: "gap", type: "rect", x0: rows[n - 1][date], x1: row[date], fillcolor: "#a9b4bf30", line: { width: 0 } });
      labels.gap.push({ x: (Date.parse(rows[n - 1][date]) + Date.parse(row[date])) / 2, y: 0 });
    }
    if (n && row.is_new_base) {
      shapes.push({ ...upright, name: "new base", type: "line", x0: row[date], x1: row[date], line: { color: INK, width: 1, dash: "dash" } });
      labels["new base"].push({ x: row[date], y: 1, xanchor: "right" });
    }
  });
  const annotations = Object.entries(labels).flatMap(([text, places]) => (
    (places.length > LABELLED_BREAKS ? places.slice(-1) : places).map((place) => ({ text, yref: "paper", showarrow: false, ...place }))
  ));
  return { shapes, annotations };
}

// Each period is joined to the one before only if it follows it, and the two can be compared.
function indexTraces(rows, date, name, color, isOwn, more) {
  const own = rows.filter(isOwn), size = rows.length > 80 ? 4 : 7;
  const joins = (isPartial) => {
    const steps = rows.flatMap((row, n) => {
      const isJoined = n && isOwn(row) && !row.is_new_base && !row.is_after_gap;
      return isJoined && Boolean(row.is_partial || rows[n - 1].is_partial) === isPartial ? [rows[n - 1], row, {}] : [];
    });
    const style = isPartial ? { width: 1.4, dash: "dash" } : { width: 2.4, dash: own[0]?.is_provisional ? "dot" : "solid" };
    return { x: pluck(steps, date), y: pluck(steps, "value"), mode: "lines", line: { color, ...style }, hoverinfo: "skip", showlegend: false };
  };
  const points = (label, chosen, marker) => (
    { name: label, x: pluck(chosen, date), y: pluck(chosen, "value"), mode: "markers", marker, ...more(chosen) }
  );
  return [
    joins(false), joins(true),
    points(name, own.filter((row) => !row.is_partial), { color, size }),
    points(`${name}, partial`, own.filter((row) => row.is_partial), { color: "#fff", size: 10, line: { color, width: 2 } }),
  ].filter((trace) => trace.x.length);
}

// Room for the usual whiskers. A period with few items may have one so long that it would flatten the line.
function valueRange(rows) {
  const valued = rows.filter((row) => row.value !== null), values = pluck(valued, "value");
  if (!valued.length) return {};
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const most = Math.max(2 * valued.map(whisker).sort((a, b) => a - b)[valued.length >> 1], (high - low) / 4);
  const ends = valued.flatMap((row) => [Math.max(row.value - whisker(row), low - most), Math.min(row.value + whisker(row), high + most)]);
  const margin = (Math.max(...ends) - Math.min(...ends)) / 10 || 1;
  return { range: [Math.min(...ends) - margin, Math.max(...ends) + margin] };
}

function drawPrices(element, rows, title, currency) {
  const traces = [[false, "final", BLUE], [true, "provisional", ORANGE]].flatMap(([isProvisional, name, color]) => (
    indexTraces(rows, "period_start", name, color, (row) => row.is_provisional === isProvisional, (own) => ({
      error_y: { array: own.map(whisker), color: `${color}50`, thickness: 1.5, width: 0 },
      text: own.map((row) => [`${count(row.fares)} fares`, `${count(row.items)} items`, periodNotes(row)].filter(Boolean).join(", ")),
      hovertemplate: "%{y:.1f}, from %{text}<extra></extra>",
    }))
  ));
  draw(element, traces, dateAxis(title, pluck(rows, "period_start"), element), { title: `Index of fares in ${asText(currency)}`, ...valueRange(rows) },
    { showlegend: true, hovermode: "x unified", ...breaks(rows, "period_start") });
}

// The average fare is drawn against the market's first month, so that it can be set beside the index.
function drawSales(element, rows, first) {
  const x = pluck(rows, "month"), hovertemplate = "%{y:.1f}";
  const spaced = rows.flatMap((row, n) => (n && row.is_after_gap ? [{}, row] : [row]));
  const fares = spaced.map((row) => ((first.value ?? 100) * row.average_fare) / first.average_fare);
  draw(element, [
    line("average fare", pluck(spaced, "month"), fares, GREY, 1.5, { mode: "lines+markers", hovertemplate }),
    ...indexTraces(rows, "month", "index", BLUE, Boolean, () => ({ hovertemplate })),
  ], { ...dateAxis("Month of sale", x, element), tickformat: "%b %Y", hoverformat: "%B %Y", ...(x.length < 6 && { tickvals: x }) },
  { title: "Against the first month" }, { showlegend: true, hovermode: "x unified", ...breaks(rows, "month") });
}
