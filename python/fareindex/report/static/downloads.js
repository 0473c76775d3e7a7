// Saving numbers as CSV, and charts as PNG.
"use strict";

const FORMULA = new RegExp(data.formula);
const isSynthetic = Boolean(byId("synthetic"));
const fileName = (name) => `${isSynthetic ? "synthetic_" : ""}${name}`.replace(/[^\w.-]+/g, "_");

// As in csv_output.py, text that a spreadsheet would run gets an apostrophe in front.
function csvCell(value) {
  if (typeof value !== "string") return String(value ?? "");
  const text = FORMULA.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function saveCsv(name, rows) {
  const text = [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => `${cells.map(csvCell).join(",")}\n`).join("");
  // Without a byte-order mark, Excel garbles all but ASCII.
  const file = new Blob([/[^\0-\x7f]/.test(text) ? "\ufeff" : "", text], { type: "text/csv;charset=utf-8" });
  const link = make("a", { href: URL.createObjectURL(file), download: `${fileName(name)}.csv` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// The picture is seen without the page, so it has a title and a key of its own.
function savePng(name, title, chart, notices = []) {
  const notes = [isSynthetic && "Synthetic data.", `Computed by fareindex${data.as_of ? ` as of ${data.as_of}` : ""}.`, ...notices];
  const { data: traces, layout } = structuredClone({ data: chart.data, layout: chart.layout });
  const heading = {
    text: asText(title.length > 110 ? `${title.slice(0, 55)}…${title.slice(-54)}` : title), x: 0.02, y: 0.95, font: { size: 16 },
    subtitle: { text: asText(notes.filter(Boolean).join(" ")), font: { size: 11 } },
  };
  return Plotly.downloadImage(
    { data: traces, layout: { ...layout, title: heading, showlegend: traces.length > 1, margin: { l: 20, r: 24, t: 100, b: 20 } } },
    { format: "png", filename: fileName(name), width: 1100, height: 550, scale: 2 },
  );
}

const saveButton = (format, what, onclick) => make("button", { type: "button", ariaLabel: `Save ${what} as ${format}`, onclick }, format);

// What a download says of its subject: a file's name, a title, and the columns that lead each row.
function about(series, name, title) {
  return {
    name: `${series.code}_${name}`, title: `${series.title}: ${title}`, notices: series.notices,
    lead: { series: series.code, series_name: series.title, series_currency: series.currency },
  };
}

// The rows under a subject's leading columns. Those named in `percents` say so in their headings.
function savedRows({ lead = {}, percents = [] }, rows) {
  const heading = (name) => (percents.includes(name) ? `${name}_percent` : name);
  return rows.map((row) => ({ ...lead, ...Object.fromEntries(Object.entries(row).map(([name, value]) => [heading(name), value])) }));
}
