// The section on why the price per km moved. The page only shows splits that were worked out when it was written.
"use strict";

const NOTHING_PRICED = "No flight has been priced yet.";
const isCarried = (row) => row.status === "carried_forward";

// The values behind one end of a change, which is a day or a month.
function side(series, day, period) {
  const name = period === "month" ? day.slice(0, 7) : day;
  const days = series.values.filter((row) => row.flight_date.startsWith(name));
  const repeats = series.values.findLast((row) => row.flight_date <= day && !isCarried(row)).flight_date;
  return { name, days: days.length, carried: days.filter(isCarried).length, repeats };
}

// Sentences on the days of a side that are missing, or that only repeat an earlier value.
function caveats({ name, days, carried, repeats }, period) {
  if (period !== "month") return carried ? [`Nothing was priced on ${name}, so it repeats the value of ${repeats}.`] : [];
  return [
    addDays(`${name}-01`, days).startsWith(name) && `Only ${days} day(s) of ${name} have a value.`,
    carried && `Nothing was priced on ${carried} day(s) of ${name}, which repeat earlier values.`,
  ].filter(Boolean);
}

function describeChange(series, row) {
  const sides = [row.base_flight_date, row.flight_date].map((day) => side(series, day, row.period)), [base, later] = sides;
  const span = row.period === "month" ? `in the mean of ${later.name} on that of ${base.name}` : `from ${base.name} to ${later.name}`;
  const notes = sides.flatMap((each) => caveats(each, row.period));
  if (base.repeats === later.repeats && row.period !== "month") {
    return { text: [`${percent(row.change)} ${span}.`, ...notes].join(" "), why: `Nothing was priced after ${base.repeats}, so nothing could move it.` };
  }
  const isUnsure = row.like_for_like_share < data.min_like_for_like_share;
  if (isUnsure || sides.every((each) => each.carried < each.days)) {
    notes.push(`${Math.round(100 * row.like_for_like_share)}% of the km were priced at both ends${isUnsure ? ", too little to tell fares from mix" : ""}.`);
  }
  const parts = Object.keys(PARTS).map((part) => `${part} ${percent(row[part])}`).join(", ");
  return { text: [`${percent(row.change)} ${span}: ${parts}.`, ...notes].join(" ") };
}

// For two dates whose split the page does not hold.
function describeDates(series, from, to) {
  const [base, later] = [from, to].map((day) => series.values.find((row) => row.flight_date === day));
  if (!series.values.length) return { text: "", why: NOTHING_PRICED };
  if (!base || !later || from >= to) {
    const lacking = [from, to].find((day, n) => day && ![base, later][n]);
    const fault = lacking ? `There is no value for ${lacking}. ` : "";
    return { text: "", why: `${fault}Choose an earlier and a later date from ${series.values[0].flight_date} to ${series.values.at(-1).flight_date}.` };
  }
  const notes = [from, to].flatMap((day) => caveats(side(series, day)));
  const dates = `--from ${from} --to ${to}`;
  return {
    text: [`${percent(base.daily ? 100 * (later.daily / base.daily - 1) : null)} from ${from} to ${to}.`, ...notes].join(" "),
    why: `This page holds the drivers only of recent dates that are a day or a week apart. For these dates, do \`fareindex explain --series ${series.code} ${dates}\`, `
      + `or write the page again with \`fareindex report ${dates}\`.`,
  };
}

// The latest week is a change whose split the page holds.
function typedDates(series) {
  const usual = data.between ?? [series.values.at(-8) ?? series.values[0], series.values.at(-1)].map((row) => row?.flight_date ?? "");
  const dates = [view.get("from") ?? usual[0], view.get("to") ?? usual[1]].map((day) => (isDate(day) ? day : ""));
  ["from", "to"].forEach((id, n) => setValue(byId(id), dates[n]));
  return dates;
}

function whyNoChange(series, period) {
  if (!series.values.length) return NOTHING_PRICED;
  if (period === "month" && !data.can_split) return "An earlier release made this build. Do `fareindex run`, and write the page again.";
  return `The series has no recent value with another a ${period} before it.`;
}

function showDrivers(series, row, why) {
  const drivers = series.drivers.filter((each) => each.flight_date === row?.flight_date && each.period === row.period)
    .map((each) => ({ base_flight_date: row.base_flight_date, ...each }));
  const none = {
    route: "No route's prices or weight changed.",
    carrier: drivers.length ? "No carrier moved it. Offers that stand in for tickets have no carrier." : "No carrier's prices or weight changed.",
  };
  for (const [breakdown, heading] of [["route", "Route"], ["carrier", "Carrier"]]) {
    showTable(byId(`${breakdown}-drivers`), {
      ...about(series, `${breakdown}s_behind_change`, `the ${breakdown}s that moved it`), percents: ["change", "fares", "currency", "mix"],
      rows: named(series, drivers, breakdown), empty: why ?? none[breakdown], headings: [heading, "Effect", "Fares", "Currency", "Mix"],
      cells: (each) => [[each.name, each.full_name], ...[each.change, each.fares, each.currency, each.mix].map((part) => percent(part))],
    });
  }
}

function showChange(series) {
  const period = showChoice(byId("period"), "period", data.between ? "chosen" : "week"), isTyped = period === "chosen";
  for (const control of document.querySelectorAll(".listed, .typed")) control.hidden = control.matches(".typed") !== isTyped;
  const [from, to] = typedDates(series);
  const rows = isTyped
    ? series.attribution.filter((row) => row.period !== "month" && row.base_flight_date === from && row.flight_date === to).slice(0, 1)
    : series.attribution.filter((row) => row.period === period);
  const name = (day) => (period === "month" ? day.slice(0, 7) : day);
  const row = rows.find((each) => name(each.flight_date) === name(view.get("date") ?? "")) ?? rows.at(-1);
  byId("date").replaceChildren(...pluck(rows, "flight_date").reverse().map((day) => new Option(name(day), day)));
  byId("date").value = row?.flight_date;
  byId("date").disabled = byId("largest").disabled = !row;
  byId("largest").onclick = () => choose({ date: rows.toSorted((a, b) => Math.abs(b.change) - Math.abs(a.change))[0].flight_date });

  const { text, why } = row ? describeChange(series, row) : isTyped ? describeDates(series, from, to) : { text: "", why: whyNoChange(series, period) };
  byId("change").textContent = text;
  showFigure(byId("attribution"), {
    ...about(series, "changes", `the change ${byId("period").selectedOptions[0].text}`), percents: ["change", ...Object.keys(PARTS)],
    rows, empty: why, plot: (element, shown) => drawAttribution(element, shown, row, period),
    ...(!isTyped && { date: "flight_date", onclick: (each) => choose({ date: each.flight_date }) }),
  });
  showDrivers(series, row, why);
}

function followChangeControls() {
  for (const id of ["period", "date"]) byId(id).onchange = () => choose({ [id]: byId(id).value });
  byId("from").onchange = byId("to").onchange = (event) => choose({ from: byId("from").value, to: byId("to").value }, event.target);
}
