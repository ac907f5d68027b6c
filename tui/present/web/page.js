// Shows the drawings and the words that the program made (data.c). It draws and words nothing itself.
"use strict";

/**
 * A bare number here stands for a value in the pool. Lengths are in tenths of a point.
 * @typedef {[element: string, timing: string, text: string, attributes: Record<string, string>]} Look
 * @typedef {[look: number, from: number, until: number, ...coordinates: number[]]} Shape
 * @typedef {{width: number, height: number, cursor: number[], shapes: Shape[]}} Drawing
 * @typedef {[text: string, color: number, bold: boolean]} Line
 * @typedef {{t: number, step: number, above: number, trouble: boolean, words: number, events: number,
 *            notes: number, programs: number[], waits: number, stack?: number}} Stop
 * @typedef {{chart: number, legend: number}} Layout
 * @typedef {{protocol: string, title: string, shortTitle: string, key: string, isMain: boolean,
 *            isPaired: boolean, cut: boolean, wide: Layout, narrow: Layout, steps: number[],
 *            analysis?: number}} Run
 * @typedef {{protocol: string, opensAt: number, runs: Run[], pool: any[]}} Data
 */

const REST_MILLISECONDS = 1400, MILLISECONDS_A_TENTH = 2.5, LONGEST_SWEEP = 2500;
const PIXELS_A_TENTH = 0.17, LEAST_PIXELS_A_TENTH = 0.08;

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {Data} */
const data = JSON.parse(byId("data").textContent || "");
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const phone = matchMedia("(max-width: 759px)");
const programAddress = byId("program") && byId("program").getAttribute("href");
const view = { run: data.runs[0], index: 0, future: false, speed: 1, timer: 0 };

/** @returns {Stop[]} */
function stops() {
  return view.run.steps.map((number) => data.pool[number]);
}

function isAtEnd() {
  return view.index === view.run.steps.length - 1;
}

/** @param {keyof Layout} part @returns {Drawing} */
function drawingOf(part) {
  return data.pool[(phone.matches ? view.run.narrow : view.run.wide)[part]];
}

/**
 * Users' text is only ever set as textContent.
 * @param {Element} parent @param {string} tag @param {string} text
 */
function addHtml(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

/** @param {Element} parent @param {string} tag @param {Record<string, string|number>} attributes */
function addSvg(parent, tag, attributes) {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** @param {string} element @param {number[]} coordinates @returns {Record<string, string|number>} */
function geometryOf(element, coordinates) {
  const points = coordinates.map((tenths) => tenths / 10);
  const [x, y, right, bottom] = points;
  if (element === "rect") return { x, y, width: right - x, height: bottom - y };
  return element === "text" ? { x, y } : { points: points.join(" ") };
}

/** @param {string} timing @param {number} from @param {number} until */
function isShown(timing, from, until) {
  const isRevealed = (timing === "event" || timing === "grows") && (view.future || isAtEnd());
  return isRevealed ? !until : from <= view.index && (!until || view.index < until);
}

/** @param {string} id @param {Drawing} drawing */
function showDrawing(id, drawing) {
  const svg = byId(id);
  svg.replaceChildren();
  svg.setAttribute("viewBox", `0 0 ${drawing.width / 10} ${drawing.height / 10}`);
  for (const [look, from, until, ...coordinates] of drawing.shapes) {
    const [element, timing, text, attributes] = /** @type {Look} */ (data.pool[look]);
    if (!isShown(timing, from, until)) continue;
    const shape = addSvg(svg, element, { ...attributes, ...geometryOf(element, coordinates) });
    shape.textContent = text;
    if (timing === "grows" && !view.future && !isAtEnd()) shape.setAttribute("clip-path", "url(#past)");
    if (timing === "cursor") shape.dataset.follows = "";
  }
}

/** @param {number} x */
function moveCursor(x) {
  byId("until-cursor").setAttribute("width", String(x / 10));
  for (const shape of byId("chart").querySelectorAll("[data-follows]"))
    shape.setAttribute("transform", `translate(${(x - drawingOf("chart").cursor[0]) / 10})`);
}

/** @param {HTMLElement} parent @param {number|undefined} lines */
function showLines(parent, lines) {
  parent.replaceChildren();
  for (const line of lines === undefined ? [] : data.pool[lines]) {
    const [text, color, bold] = /** @type {Line} */ (data.pool[line]);
    const { style } = addHtml(parent, "p", text);
    style.color = `var(--c${color})`;
    style.fontWeight = bold ? "bold" : "";
  }
}

function showChart() {
  const chart = drawingOf("chart");
  showDrawing("chart", chart);
  addSvg(addSvg(byId("chart"), "clipPath", { id: "past" }), "rect", { id: "until-cursor", height: chart.height / 10 });
  moveCursor(chart.cursor[view.index]);
  showDrawing("legend", drawingOf("legend"));
  // The chart gives way, so that it, the buttons and the words fit on one screen.
  const above = byId("chart").getBoundingClientRect().top + scrollY;
  const below = byId("controls").offsetHeight + parseFloat(getComputedStyle(byId("narration")).minHeight) + 12;
  byId("chart").style.maxHeight = `${Math.max(innerHeight - above - below, LEAST_PIXELS_A_TENTH * chart.height)}px`;
}

/** @param {Stop} stop */
function showPanels(stop) {
  byId("panels").className = view.run.isPaired ? "paired" : "";
  for (const [id, lines] of Object.entries({ analysis: view.run.analysis, stack: stop.stack })) {
    showLines(byId(id), lines);
    /** @type {HTMLElement} */ (byId(id).parentElement).hidden = lines === undefined;
  }
  showDrawing("waits", data.pool[stop.waits]);
  byId("waits").style.width = `${data.pool[stop.waits].width * PIXELS_A_TENTH}px`;
  byId("programs").replaceChildren();
  for (const listing of stop.programs) showLines(addHtml(byId("programs"), "div"), listing);
}

function show() {
  const stop = stops()[view.index], last = view.run.steps.length - 1;
  showLines(byId("words"), stop.words);
  showLines(byId("notes"), stop.notes);
  showLines(byId("events"), stop.events);
  byId("details").hidden = !view.index;
  byId("cut").textContent = view.run.cut ? `The run is too long for a page, and is cut after ${last} steps.` : "";
  byId("position").textContent = `t = ${stop.t}, step ${view.index} of ${last}`;
  slider.max = String(last);
  slider.value = String(view.index);
  byId("play").textContent = view.timer ? "Pause" : "Play";
  byId("future").setAttribute("aria-pressed", String(view.future));
  for (const button of document.querySelectorAll("button[value]"))
    button.setAttribute("aria-pressed", String(button.getAttribute("value") === view.run.protocol));
  showChart();
  showPanels(stop);
}

/** @param {number} index */
function goTo(index) {
  view.index = Math.max(0, Math.min(index, view.run.steps.length - 1));
  show();
  const { step, above } = stops()[view.index];
  const position = `protocol=${view.run.protocol}&step=${step}${view.run.isPaired ? `&above=${above}` : ""}`;
  history.replaceState(null, "", `#${position}`);
  if (programAddress) byId("program").setAttribute("href", `${programAddress}&${position}`);
}

/** @param {number} index */
function stopAndGo(index) {
  clearTimeout(view.timer);
  view.timer = 0;
  goTo(index);
}

/** @param {number} time */
function lastStopBy(time) {
  return stops().filter((stop) => stop.t <= time).length - 1;
}

/** @param {boolean} isOpen */
function openList(isOpen) {
  byId("all-protocols").hidden = !isOpen;
  byId("more").setAttribute("aria-expanded", String(isOpen));
  if (isOpen) moveInList(0);
}

/** @param {number} direction */
function moveInList(direction) {
  const buttons = [...byId("all-protocols").querySelectorAll("button")];
  const focused = buttons.findIndex((button) => button === document.activeElement);
  buttons[((focused < 0 ? data.runs.indexOf(view.run) : focused) + direction + buttons.length) % buttons.length].focus();
}

/** @param {Run|undefined} run */
function switchTo(run) {
  const time = stops()[view.index].t;
  openList(false);
  if (!run) return;
  view.run = run;
  stopAndGo(view.index ? lastStopBy(time) : 0);
}

// The cursor sweeps to the next step, and rests there. A note or the end stops it.
function playOn() {
  const [from, to] = drawingOf("chart").cursor.slice(view.index), start = performance.now();
  const milliseconds = Math.min((to - from) * MILLISECONDS_A_TENTH, LONGEST_SWEEP) / view.speed;
  const sweep = () => {
    const elapsed = performance.now() - start;
    if (elapsed < milliseconds) {
      moveCursor(from + ((to - from) * elapsed) / milliseconds);
      view.timer = window.setTimeout(sweep, 16);
      return;
    }
    const waits = data.pool[stops()[view.index + 1].notes].length || view.index + 2 === view.run.steps.length;
    view.timer = waits ? 0 : window.setTimeout(playOn, REST_MILLISECONDS / view.speed);
    goTo(view.index + 1);
  };
  sweep();
}

function togglePlay() {
  if (view.timer) {
    stopAndGo(view.index);
    return;
  }
  view.timer = window.setTimeout(playOn);
  goTo(isAtEnd() ? 0 : view.index);
}

/** @param {number} direction */
function goToTrouble(direction) {
  const all = stops();
  let index = view.index + direction;
  while (all[index] && !all[index].trouble) index += direction;
  if (all[index]) stopAndGo(index);
}

/** @param {number} direction */
function nextProtocol(direction) {
  const runs = data.runs.filter((run) => run.key || !view.run.key);
  switchTo(runs[(runs.indexOf(view.run) + runs.length + direction) % runs.length]);
}

/** @param {string} id */
function follow(id) {
  const link = document.getElementById(id);
  if (link) link.click();
}

/**
 * Each has the id of its button, its keys, and what it does.
 * @type {[string, string[], () => void][]}
 */
const ACTIONS = [
  ["start", ["Home", "g"], () => stopAndGo(0)],
  ["back", ["ArrowLeft", "h"], () => stopAndGo(view.index - 1)],
  ["play", [" "], togglePlay],
  ["forward", ["ArrowRight", "l"], () => stopAndGo(view.index + 1)],
  ["", ["PageUp"], () => (view.index ? stopAndGo(view.index - 1) : follow("previous-lesson"))],
  ["", ["PageDown"], () => (isAtEnd() ? follow("next-lesson") : stopAndGo(view.index + 1))],
  ["end", ["End", "G"], () => stopAndGo(Infinity)],
  ["future", ["f"], () => { view.future = !view.future; show(); }],
  ["more", ["9"], () => openList(byId("all-protocols").hidden)],
  ["", ["Escape"], () => openList(false)],
  ["", ["n"], () => goToTrouble(1)],
  ["", ["N"], () => goToTrouble(-1)],
  ["", ["p"], () => nextProtocol(1)],
  ["", ["P"], () => nextProtocol(-1)],
  ["", [">"], () => { view.speed = Math.min(view.speed * 2, 32); }],
  ["", ["<"], () => { view.speed = Math.max(view.speed / 2, 0.25); }],
  ["", ["L"], () => follow("next-lesson")],
  ["", ["H"], () => follow("previous-lesson")],
  ["", ["o"], () => follow("all-lessons")],
];

/** @param {KeyboardEvent} event */
function handleKey(event) {
  // Space belongs to a control that was reached by keyboard.
  const isTaken = event.key === " " && /** @type {Element} */ (event.target).matches("button, summary");
  if (event.ctrlKey || event.altKey || event.metaKey || isTaken) return;
  const move = byId("all-protocols").hidden ? undefined : { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const action = ACTIONS.find(([, keys]) => keys.includes(event.key));
  const run = data.runs.find(({ key }) => key === event.key);
  if (move || action || run) event.preventDefault();
  if (move) moveInList(move);
  else if (action) action[2]();
  else if (run) switchTo(run);
}

/** @param {MouseEvent} event */
function goToClick(event) {
  const toScreen = /** @type {DOMMatrix} */ (/** @type {SVGSVGElement} */ (event.currentTarget).getScreenCTM());
  const x = (10 * (event.clientX + 4 - toScreen.e)) / toScreen.a;
  stopAndGo(drawingOf("chart").cursor.filter((at) => at <= x).length - 1);
}

function readAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  const named = (/** @type {string|null} */ name) => data.runs.find((run) => run.protocol === name);
  const [step, above] = ["step", "above"].map((name) => parseInt(address.get(name) || "", 10) || 0);
  view.run = named(address.get("protocol")) || named(data.protocol) || data.runs[0];
  const opening = data.opensAt ? lastStopBy(data.opensAt) : 0;
  const isEarlier = (/** @type {Stop} */ stop) => stop.step < step || (view.run.isPaired && stop.above < above);
  stopAndGo(address.has("step") ? stops().filter(isEarlier).length : opening);
}

/** @param {string} id @param {Run} run @param {string} words */
function addProtocolButton(id, run, words) {
  const button = addHtml(byId(id), "button", `${run.key} ${words}`.trim());
  button.setAttribute("value", run.protocol);
  button.className = run.isMain ? "" : "extra";
  button.addEventListener("click", () => switchTo(run));
}

for (const run of data.runs) {
  addProtocolButton("protocols", run, run.shortTitle);
  addProtocolButton("all-protocols", run, run.title);
}
byId("protocols").append(byId("more"));
for (const [id, , act] of ACTIONS) if (id) byId(id).addEventListener("click", act);
// After a click, Space plays again instead of pressing the same button.
document.addEventListener("click", (event) => {
  if (event.detail && event.target instanceof HTMLButtonElement) event.target.blur();
});
byId("chart").addEventListener("click", goToClick);
slider.addEventListener("input", () => stopAndGo(Number(slider.value)));
document.addEventListener("keydown", handleKey);
window.addEventListener("hashchange", readAddress);
window.addEventListener("resize", showChart);
readAddress();
