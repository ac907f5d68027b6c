// What the program calls through bridge.js.
import { addRun, beginRow, grid, markLastRow } from "./cells.js";
import { byId } from "./elements.js";
import { downloadOfferedFiles, edit, keepDraft, keepEditedFiles, offerFile } from "./files.js";
import { awaitInput, hasInput, KEYS, send } from "./input.js";
import { ownAddress } from "./links.js";

/**
 * TabState of tab.h.
 * @typedef {{place: import("./input.js").Bookmark, title: string, yaml: string, isUnsaved: boolean,
 *            spoken: string, takesText: boolean, asks: boolean}} State
 */

// Safari refuses to change the address more often than about this.
const ADDRESS_MILLISECONDS = 350;

/** @type {State} */
export let state = {
  place: { source: "", protocol: "", step: 0, above: 0 },
  title: "", yaml: "", isUnsaved: false, spoken: "", takesText: false, asks: false,
};
/** @type {import("./input.js").Input} */
let input = { key: 0 };
let request = state.place;
/** @type {[key: number, words: string][]} */
let buttons = [];
let shownButtons = "", draft = "", addressTimer = 0, hasBegun = false;

function showButtons() {
  if (JSON.stringify(buttons) === shownButtons) return;
  shownButtons = JSON.stringify(buttons);
  const bar = byId("buttons");
  bar.replaceChildren(...buttons.map(([key, words]) => {
    const button = document.createElement("button");
    button.textContent = words;
    button.addEventListener("click", () => send({ key }));
    return button;
  }));
}

function showAddress() {
  const address = ownAddress(state.place, state.yaml, draft);
  if (location.hash.slice(1) !== address) history.replaceState(null, "", `#${address}`);
}

/** At once, and then once more after the changes that follow soon. */
function followWithAddress() {
  if (addressTimer) return;
  showAddress();
  const told = state;
  addressTimer = window.setTimeout(() => {
    addressTimer = 0;
    if (state !== told && !hasInput()) followWithAddress();
  }, ADDRESS_MILLISECONDS);
}

/** @param {State} now */
function tell(now) {
  const before = { source: state.place.source, draft };
  if (now.spoken !== state.spoken) byId("spoken").textContent = now.spoken;
  state = now;
  document.title = now.title ? `${now.title} – lockstep` : "lockstep";
  byId("keyboard").hidden = !now.takesText;
  markLastRow(!now.asks);
  showButtons();
  buttons = [];
  downloadOfferedFiles();
  keepEditedFiles();
  draft = keepDraft(now.place.source, now.isUnsaved ? now.yaml : "");
  if (hasInput()) return;
  if (!hasBegun) performance.mark("first frame");
  hasBegun = true;
  if (before.source !== now.place.source || before.draft !== draft) showAddress();
  else followWithAddress();
}

export const host = {
  columns: () => grid.columns,
  rows: () => grid.rows,
  isDark: () => document.documentElement.classList.contains("dark"),
  setMouse: (/** @type {boolean} */ on) => byId("screen").classList.toggle("takes-mouse", on),
  beginRow,
  addRun,
  /** @param {number} milliseconds @param {() => void} wake */
  awaitInput: (milliseconds, wake) => awaitInput(milliseconds, (next) => {
    input = next;
    request = next.bookmark || request;
    wake();
  }),
  edit: (/** @type {string} */ path, /** @type {() => void} */ wake) => edit(path).finally(wake),
  input: () => input,
  request: () => request,
  addButton: (/** @type {number} */ key, /** @type {string} */ words) => buttons.push([key, words]),
  tell,
  offerFile,
};

/** @param {Partial<import("./input.js").Bookmark>} place */
export function open(place) {
  send({ key: KEYS.open, bookmark: { source: "", protocol: "", step: -1, above: 0, ...place } });
}
