// Words, numbers, dates and elements. Text enters the page only as text nodes.
"use strict";

const byId = (id) => document.getElementById(id);
const words = (code) => code.replaceAll("_", " ");
const count = (number) => number.toLocaleString("en");
const pluck = (rows, name) => rows.map((row) => row[name]);
// Plotly reads tags in its labels, so users' text is escaped.
const asText = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function percent(number, digits = 2) {
  if (number === null) return "n/a";
  const size = Math.abs(number).toFixed(digits);
  return `${number < 0 && Number(size) ? "−" : "+"}${size}%`;
}

function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

// What stands between backticks is set as code.
const withCode = (text) => text.split("`").map((part, n) => (n % 2 ? make("code", {}, part) : part));

const isDate = (text) => /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));
const addDays = (day, days) => new Date(Date.parse(day) + days * 864e5).toISOString().slice(0, 10);
// The first day of the day, week or month after the one that starts on `day`.
const nextPeriod = (day, period) => (period === "month" ? `${addDays(day, 31).slice(0, 8)}01` : addDays(day, period === "week" ? 7 : 1));

// Setting a date's field to the value that it has would lose what is half typed.
function setValue(control, value) {
  if (control.value !== value) control.value = value;
}
