// The list of doubts, which may be long.
"use strict";

// A browser takes seconds to lay out many more, so the rest wait for a button.
const FIRST_DOUBTS = 3000;

function showDoubts(doubts) {
  const code = showChoice(byId("doubted"), "doubted"), button = byId("all-doubts");
  const rows = doubts.filter((row) => !code || row.series === code);
  const shown = view.has("all-doubts") ? rows : rows.slice(0, FIRST_DOUBTS);
  const item = (row) => make("li", {},
    make("b", {}, `${row.series} ${row.flight_date}`), `: ${row.doubt}.`, make("small", {}, ...withCode(row.next_step)));
  byId("doubt-list").replaceChildren(...[...new Set(pluck(shown, "state"))].flatMap((state) => {
    const list = make("ul");
    for (const row of shown) if (row.state === state) list.append(item(row));
    return [make("h4", {}, `${state} (${count(rows.filter((row) => row.state === state).length)})`), list];
  }));
  [button.hidden, button.textContent] = [shown.length === rows.length, `Show all ${count(rows.length)}`];
}

function followDoubtControls() {
  byId("doubted").onchange = () => choose({ doubted: byId("doubted").value || null });
  byId("all-doubts").onclick = () => {
    choose({ "all-doubts": "yes" });
    byId("doubt-list").focus();
  };
}
