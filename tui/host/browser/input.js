// Keys, the mouse and touches become the inputs of terminal.h, and wait until the program asks.
import { cellAt } from "./cells.js";
import { byId } from "./elements.js";

/**
 * @typedef {{source: string, protocol: string, step: number, above: number}} Bookmark
 * @typedef {{key: number, x?: number, y?: number, bookmark?: Bookmark}} Input
 */

// In the order of terminal.h.
const NAMED_KEYS = [
  "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Shift ArrowLeft", "Shift ArrowRight", "PageUp",
  "PageDown", "Shift Tab", "Home", "End", "Delete", "click", "drag", "release", "pick", "wheel up",
  "wheel down", "open", "timeout", "redraw",
];
/** @type {Record<string, number>} */
export const KEYS = {
  Enter: 10, Tab: 9, Escape: 27, Backspace: 127,
  ...Object.fromEntries(NAMED_KEYS.map((name, index) => [name, 0x100 + index])),
};
const CONTROL_U = 21;
const PIXELS_A_WHEEL_STEP = 40, MOST_REPEATS_AHEAD = 2, FRAME_MILLISECONDS = 8;

const screen = byId("screen");
/** @type {Input[]} */
const queue = [];
/** @type {((input: Input) => void)|null} */
let receive = null;
let timer = 0;
// It gives the browser a turn, without the delay that a timer has.
const nextTurn = new MessageChannel();
let lastTurn = 0, isDue = false;

function deliver() {
  const receiver = receive;
  if (!receiver || (!queue.length && !isDue)) return;
  receive = null;
  clearTimeout(timer);
  receiver(queue.shift() || { key: KEYS.timeout });
}

/** @param {number} milliseconds negative for ever @param {(input: Input) => void} receiver */
export function awaitInput(milliseconds, receiver) {
  receive = receiver;
  isDue = milliseconds === 0;
  if (queue.length && performance.now() - lastTurn < FRAME_MILLISECONDS) queueMicrotask(deliver);
  else if (queue.length || isDue) nextTurn.port2.postMessage(null);
  else if (milliseconds > 0) timer = window.setTimeout(() => { isDue = true; deliver(); }, milliseconds);
}

/** Whether the program has dealt with every input, and has no work under way. */
export function isIdle() {
  return receive !== null && !queue.length && !isDue;
}

export function hasInput() {
  return queue.length > 0;
}

/** @param {Input} input */
export function send(input) {
  queue.push(input);
  lastTurn = performance.now();
  queueMicrotask(deliver);
}

/** @param {string} text */
export function type(text) {
  for (const key of new TextEncoder().encode(text)) if (key >= 0x20) send({ key });
}

/** @param {KeyboardEvent} event */
function pressKey(event) {
  const isAltGraph = event.getModifierState("AltGraph") || (event.ctrlKey && event.altKey);
  if (event.key === "F2") byId("choose").focus();
  if (event.ctrlKey && event.key === "u" && !byId("keyboard").hidden) {
    event.preventDefault();
    send({ key: CONTROL_U });
  }
  if (event.metaKey || (event.ctrlKey && !isAltGraph) || event.isComposing) return;
  const key = (event.shiftKey && KEYS[`Shift ${event.key}`]) || KEYS[event.key];
  const isText = [...event.key].length === 1;
  if (key ? event.altKey : !isText) return;
  event.preventDefault();
  if (event.repeat && queue.length >= MOST_REPEATS_AHEAD) return;
  if (key) send({ key });
  else type(event.key);
}

/**
 * A phone's keyboard tells only how the text has changed.
 * @param {HTMLInputElement} field
 */
function followField(field) {
  // It begins with a space, so that there is something to erase.
  let before = [" "];
  const reset = () => { field.value = " "; before = [" "]; };
  field.addEventListener("focus", reset);
  field.addEventListener("blur", () => { field.value = ""; });
  field.addEventListener("input", () => {
    const now = [...field.value];
    let same = 0;
    while (same < before.length && before[same] === now[same]) same++;
    for (let i = same; i < before.length; i++) send({ key: KEYS.Backspace });
    type(now.slice(same).join(""));
    before = now;
    if (!now.length) reset();
  });
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter" || event.key === "Escape") pressKey(event);
  });
}

function followPointer() {
  const takesMouse = () => screen.classList.contains("takes-mouse");
  /** @type {{x: number, y: number}|null} */
  let pressed = null;
  let scrolled = 0;
  screen.addEventListener("pointerdown", (event) => {
    if (!takesMouse() || event.button || !event.isPrimary) return;
    screen.setPointerCapture(event.pointerId);
    pressed = cellAt(event);
    send({ key: KEYS.click, ...pressed });
  });
  screen.addEventListener("pointermove", (event) => {
    const at = cellAt(event);
    if (!pressed || (at.x === pressed.x && at.y === pressed.y)) return;
    pressed = at;
    send({ key: KEYS.drag, ...at });
  });
  screen.addEventListener("lostpointercapture", () => {
    pressed = null;
    send({ key: KEYS.release });
  });
  screen.addEventListener("wheel", (event) => {
    if (!takesMouse() || event.ctrlKey) return;
    event.preventDefault();
    scrolled += (event.deltaY + event.deltaX) * (event.deltaMode ? PIXELS_A_WHEEL_STEP : 1);
    if (Math.abs(scrolled) < PIXELS_A_WHEEL_STEP) return;
    send({ key: KEYS[scrolled > 0 ? "wheel down" : "wheel up"] });
    scrolled = 0;
  }, { passive: false });
}

export function listenForInput() {
  nextTurn.port1.onmessage = () => {
    lastTurn = performance.now();
    deliver();
  };
  document.addEventListener("keydown", (event) => {
    if (event.target === screen || event.target === document.body) pressKey(event);
  });
  followField(/** @type {HTMLInputElement} */ (byId("keyboard")));
  followPointer();
}
