// Fills the page from its embedded data, and keeps it in step with the view.
"use strict";

let chosen = null, doubts = null;
// The view that is on show.
let drawn = null;

function showValues(element, series) {
  showFigure(element, {
    ...about(series, "price_per_km", "price per km"), rows: series.values, date: "flight_date", empty: NOTHING_PRICED,
    plot: (chart, rows) => drawSeries(chart, rows, series.unit),
  });
}

function showYields(series) {
  const nothing = (what) => `${what} was priced in these days.`;
  showFigure(byId("lead-yields"), {
    ...about(series, "yield_by_lead_time", "yield by lead time"), empty: nothing("Nothing"),
    rows: series.yields.filter((row) => row.breakdown === "lead_time").map(({ breakdown, name, ...row }) => ({ lead_days: Number(name), ...row })),
    plot: (element, rows) => drawLeadYields(element, rows, series.unit),
  });
  for (const [breakdown, heading, none] of [["route", "Route", "Nothing"], ["carrier", "Carrier", "No ticket"]]) {
    showTable(byId(`${breakdown}-yields`), {
      ...about(series, `yield_by_${breakdown}`, `yield by ${breakdown}`), rows: named(series, series.yields, breakdown), empty: nothing(none),
      headings: [heading, "Prices", `${series.currency} per km`], cells: (row) => [[row.name, row.full_name], count(row.prices), row.yield.toFixed(5)],
    });
  }
}

function showBeside(series) {
  const measure = series.values.some((row) => row.ma28) ? "ma28" : "daily";
  const fares = new Map(series.values.filter((row) => row[measure]).map((row) => [row.flight_date, row[measure]]));
  showFigure(byId("beside"), {
    ...about(series, "beside_stocks", "fares beside airline stocks"), date: "date", empty: "The two indices have no day in common.",
    rows: rowsOf(data.stock).filter((row) => fares.has(row.date)).map(({ date, level }) => ({ date, [measure]: fares.get(date), stock_level: level })),
    plot: (element, rows) => drawBeside(element, rows, measure),
  });
}

// What depends on the series alone.
function showSeries(series) {
  for (const heading of document.querySelectorAll(".chosen")) heading.textContent = series.title;
  for (const button of document.querySelectorAll("[data-choose]")) button.ariaCurrent = String(button.dataset.choose === series.code);
  if (byId("offered")) showOffered(series);
  showValues(byId("history"), series);
  showYields(series);
  showFigure(byId("tiers"), {
    ...about(series, "tiers", "how its itineraries were priced"), date: "flight_date", empty: "It has no recent flight.", plot: drawTiers,
    rows: series.tiers.some((row) => Object.keys(TIERS).some((tier) => row[tier])) ? series.tiers : [],
  });
  if (data.stock) showBeside(series);
}

function showNotices(series) {
  const asked = view.get("series") ?? series.code;
  const notices = [...(asked === series.code ? [] : [`This page has no series ${asked}, so it shows ${series.code}.`]), ...series.notices];
  byId("series-notices").replaceChildren(...notices.map((text) => make("p", { className: "notice" }, text)));
}

// Draws again only what the choices have changed.
async function followView() {
  const code = byId("series") && showChoice(byId("series"), "series");
  let isNew = false;
  if (code && code !== chosen?.code) {
    const series = await loadSeries(code);
    if (code !== byId("series").value) return;
    [chosen, isNew] = [series, true];
  }
  const before = drawn, changed = (...keys) => !before || keys.some((key) => before.get(key) !== view.get(key));
  drawn = new URLSearchParams(view);
  if (chosen) {
    showNotices(chosen);
    if (byId("prices") && (isNew || changed("by", "each"))) showPrices(chosen);
    if (isNew || changed("period", "date", "from", "to")) showChange(chosen);
    if (isNew) showSeries(chosen);
    byId("chosen-series").dataset.shown = chosen.code;
  }
  if (doubts && changed("doubted", "all-doubts")) showDoubts(doubts);
  followRanges();
}

function followControls() {
  const sections = [...document.querySelectorAll("section[data-name]")];
  byId("contents")?.append(...sections.map((section) => make("a", { href: `#${section.id}` }, section.dataset.name)));
  // A link within the page leaves the address alone, since that holds the view.
  for (const link of document.querySelectorAll("a[href^='#']")) {
    link.onclick = (event) => {
      event.preventDefault();
      goTo(byId(link.hash.slice(1)));
    };
  }
  for (const box of document.querySelectorAll(".tall, .taller")) box.tabIndex = 0;
  for (const button of document.querySelectorAll("[data-table]")) {
    button.onclick = async () => saveCsv(button.dataset.table, await loadTable(button.dataset.table));
  }
  for (const button of document.querySelectorAll("[data-choose]")) {
    button.onclick = () => {
      choose({ series: button.dataset.choose });
      const isValued = button.closest("#other-series, article:has([data-series])");
      goTo(isValued ? byId("why") : byId("price-index") ?? byId("offered"));
    };
  }
  if (byId("series")) {
    byId("series").onchange = () => choose({ series: byId("series").value });
    followChangeControls();
  }
  if (byId("prices")) followPriceControls();
  if (doubts) followDoubtControls();
  addEventListener("view", followView);
}

async function start() {
  for (const mark of document.querySelectorAll("[data-mark]")) [, mark.textContent, mark.style.color] = MARKS[mark.dataset.mark];
  if (byId("doubt-list")) doubts = await loadTable("doubts");
  followControls();
  await followView();
  if (data.stock) {
    showFigure(byId("stock"), { name: "airline_stocks", title: "Airline stock index", rows: rowsOf(data.stock), date: "date", plot: drawStock });
  }
  for (const element of document.querySelectorAll("[data-sales]")) {
    const code = element.dataset.sales, rows = rowsOf(data.sales[code].months);
    showFigure(element, {
      ...about({ code, ...data.sales[code] }, "sales", "sales"), rows, date: "month", period: "month", plot: (chart, shown) => drawSales(chart, shown, rows[0]),
    });
  }
  for (const element of document.querySelectorAll("[data-series]")) showValues(element, await loadSeries(element.dataset.series));
  document.body.classList.add("ready");
}

start();
