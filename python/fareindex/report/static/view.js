// The reader's choices. They live in the address, after the #, so a reload, a shared link and Back all give the same view.
"use strict";

let view = new URLSearchParams(location.hash.slice(1));
let lastTyped = null;

// A null removes a choice. Typing on in the field `typed` adds no further step to the history.
function choose(choices, typed = null) {
  const before = String(view);
  for (const [key, value] of Object.entries(choices)) {
    if (value === null) view.delete(key);
    else view.set(key, value);
  }
  if (String(view) === before) return;
  try {
    history[typed && typed === lastTyped ? "replaceState" : "pushState"](null, "", `#${view}`);
  } catch {
    // A frame, as in a notebook, may have no address of its own.
  }
  lastTyped = typed;
  dispatchEvent(new Event("view"));
}

// Sets a list to the view's choice, if it offers that, or else to the fallback. Gives what it then shows.
function showChoice(select, key, fallback = select.options[0].value) {
  select.value = [...select.options].some((option) => option.value === view.get(key)) ? view.get(key) : fallback;
  return select.value;
}

// Scrolls to a part of the page, and takes the keyboard there too.
function goTo(part) {
  const heading = part.querySelector("h2, h3");
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
  part.scrollIntoView();
}

addEventListener("popstate", () => {
  [view, lastTyped] = [new URLSearchParams(location.hash.slice(1)), null];
  dispatchEvent(new Event("view"));
});
