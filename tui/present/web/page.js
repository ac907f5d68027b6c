// Shows what the engine has worked out (data.c). No scheduling rule is in here.
"use strict";

/**
 * @typedef {[from: number, to: number, look: string, resource: number, kind: string]} Span
 * @typedef {[at: number, kind: string, resource: number, step: number, units?: number]} Mark
 * @typedef {{spans: Span[], raised: [number, number, string][], marks: Mark[]}} Lane
 * @typedef {{lanes: Lane[], ceiling: [from: number, to: number, row: number][]}} Chart
 * @typedef {[priority: string, state: string, inversion: string, position: number,
 *            left: number]} JobState
 * @typedef {[task: number, resource: number, parent: number, depth: number, row: number,
 *            cycle: number, lends: number, arrow: string, name: string]} WaitNode
 * @typedef {{t: number, runs: number, ceiling: string, jobs: (JobState|null)[], waits: WaitNode[],
 *            words: string[], trouble: number, notes: number[]}} Step
 * @typedef {{upper: string, lower: string, at: number|null, difference: string, chart: Chart}} Pair
 * @typedef {{protocol: string, title: string, key: string, length: number, chart: Chart,
 *            pair?: Pair, steps: Step[], cut: boolean}} Run
 * @typedef {[text: string, duration: number, sleep: number, resource: number, depth: number]} BodyStep
 * @typedef {{protocol: string, description: string, opensAt: number, notes: string[],
 *            resources: {name: string, label: string}[], ceilings: string[],
 *            jobs: {name: string, period: number, body: BodyStep[]}[], runs: Run[]}} Data
 * @typedef {{svg: Element, left: number, right: number, legend: Set<string>}} Plot
 */

const DIM = 1, TROUBLE = 3, DEEP_TROUBLE = 4, GOOD = 5, RAISED = 6, RESOURCE = 7;
const RESOURCE_COLORS = 6;
const BAR = 20, LANE = 52, LETTER = 7.5, STEP_MILLISECONDS = 1600;

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {Data} */
const data = JSON.parse(byId("data").textContent || "");
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const view = { run: data.runs[0], step: 0, future: false, speed: 1, timer: 0 };

/** @param {number} resource */
function roleOf(resource) {
  return resource < 0 ? DIM : RESOURCE + (resource % RESOURCE_COLORS);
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

/**
 * @param {Element} parent @param {string} tag
 * @param {Record<string, string|number>} attributes @param {string} text
 */
function addShape(parent, tag, attributes, text = "") {
  const shape = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
  shape.textContent = text;
  return shape;
}

/** @param {number} task @returns {JobState} */
function stateOf(task) {
  for (let step = view.step; ; step--) {
    const state = view.run.steps[step].jobs[task];
    if (state) return state;
  }
}

function now() {
  return view.run.steps[view.step].t;
}

function isAtEnd() {
  return view.step === view.run.steps.length - 1;
}

function showsEverything() {
  return view.future || isAtEnd();
}

/** @param {Plot} plot @param {number} time */
function xOf(plot, time) {
  return plot.left + (Math.min(time, view.run.length) / view.run.length) * (plot.right - plot.left);
}

/**
 * @param {Element} svg @param {Span} span @param {number} x @param {number} width
 * @param {number} y the bar's bottom
 */
function drawSpan(svg, [, , look, resource, kind], x, width, y) {
  const thin = { "ready": "2 4", "blocked": "6 3", "ready, holds": "none" }[look];
  if (look.startsWith("sleeps")) {
    const letter = look === "sleeps" ? "z" : "Z";
    return addShape(svg, "text", { x, y: y - 5, fill: `var(--text${roleOf(resource)})` },
                    letter.repeat(Math.max(Math.floor(width / LETTER), 1)));
  }
  if (thin) {
    const stroke = `var(--text${look === "blocked" ? TROUBLE : roleOf(resource)})`;
    return addShape(svg, "line", { x1: x, x2: x + width, y1: y - BAR / 2, y2: y - BAR / 2, stroke,
                                   "stroke-width": 2, "stroke-dasharray": thin });
  }
  if (look === "still to do") {
    const height = resource < 0 ? 3 : 7;
    return addShape(svg, "rect", { x, width, y: y - height, height, fill: `var(--text${roleOf(resource)})` });
  }
  const role = { inversion: TROUBLE, spins: TROUBLE, deadlock: DEEP_TROUBLE }[look] || roleOf(resource);
  const bar = addShape(svg, "rect", { x, width, y: y - BAR, height: BAR, fill: `var(--fill${role})`,
                                      stroke: role === TROUBLE ? "var(--page)" : "none" });
  const section = data.resources[resource];
  let names = look === "inversion" ? [kind, kind === "deadlock" ? "k" : kind[0]] : [look];
  if (role >= RESOURCE || role === DIM) names = section ? [section.name, section.label] : [];
  const name = names.find((text) => text && text.length * LETTER <= width);
  if (name)
    addShape(svg, "text", { x: x + width / 2, y: y - 5, class: "middle bold", fill: `var(--on${role})` }, name);
  return bar;
}

/**
 * Lays the rest of a body out from a time on, and returns where it ends.
 * @param {Plot} plot @param {number} task @param {number} y
 * @param {number} time @param {number} position @param {number} [left]
 */
function drawToDo(plot, task, y, time, position, left) {
  data.jobs[task].body.slice(position).forEach(([, duration, sleep, resource], index) => {
    const end = time + (index === 0 && left !== undefined && duration ? left : duration);
    const x = xOf(plot, time), width = xOf(plot, end) - x;
    if (width > 0) {
      drawSpan(plot.svg, [time, end, "still to do", resource, ""], x, width, y);
      plot.legend.add("still to do");
      if (resource >= 0 && width >= LETTER)
        addShape(plot.svg, "text", { x: x + 3, y: y - 9, fill: `var(--text${roleOf(resource)})` },
                 data.resources[resource].label);
    }
    time = end + (index === 0 && left ? Math.min(left, sleep) : sleep);
  });
  return time;
}

/** @param {Plot} plot @param {Mark[]} marks @param {number} y */
function drawMarks(plot, marks, y) {
  /** @type {Record<string, [string, number]>} */
  const looks = { lock: ["↑", 0], unlock: ["↓", 0], denied: ["×", TROUBLE], miss: ["!miss", TROUBLE],
                  arrives: ["▸", DIM], deadline: ["▽", DIM], finish: ["✓", GOOD],
                  abort: ["†abort", TROUBLE], ["time limit"]: ["◇", TROUBLE], ["gives up"]: ["⊘", TROUBLE] };
  let free = Infinity;
  for (const [at, kind, resource, , units] of [...marks].reverse()) {
    const [glyph, role] = looks[kind];
    const text = glyph + (resource < 0 ? "" : data.resources[resource].label) + (units ? `,${units}` : "");
    const place = { x: xOf(plot, at) - 4, y: y - BAR - 4 };
    if (kind === "arrives" || kind === "finish") {
      place.x += kind === "arrives" ? -4 : 6;
      place.y = y - 5;
    } else if (kind === "deadline") {
      place.y = y + 11;
    } else {
      free = place.x = Math.min(place.x, free - text.length * LETTER - 3);
    }
    addShape(plot.svg, "text", { ...place, "class": "bold", "data-mark": kind,
                                 "fill": `var(--text${role || roleOf(resource)})` }, text);
    plot.legend.add(`${glyph[0]} ${kind}`);
  }
}

/**
 * @param {Plot} plot @param {Lane} lane @param {number} task @param {number} y
 * @param {boolean} isMain whether it belongs to the run that is stepped through
 */
function drawLane(plot, lane, task, y, isMain) {
  const until = showsEverything() ? Infinity : now();
  for (const span of lane.spans.filter(([from]) => from < until)) {
    const x = xOf(plot, span[0]);
    const shape = drawSpan(plot.svg, span, x, xOf(plot, Math.min(span[1], until)) - x, y);
    shape.setAttribute("data-span", JSON.stringify([isMain, task, span[2], span[0], Math.min(span[1], until)]));
    plot.legend.add(span[2]);
  }
  for (const [from, to, priority] of lane.raised.filter(([from]) => from < until)) {
    const x = xOf(plot, from), end = xOf(plot, Math.min(to, until));
    addShape(plot.svg, "rect", { x, y: y + 1, width: end - x, height: 2, fill: `var(--text${RAISED})` });
    addShape(plot.svg, "text", { x, y: y + 14, class: "bold", fill: `var(--text${RAISED})` }, priority);
    plot.legend.add("raised priority");
  }
  const hasHappened = (/** @type {Mark} */ [at, , , step]) =>
    showsEverything() || !step || (isMain ? step <= view.step : at <= until);
  drawMarks(plot, lane.marks.filter(hasHappened), y);
  if (!isMain || showsEverything() || /^(deadlock|spins)/.test(stateOf(task)[1])) return;
  const [, , , position, left] = stateOf(task);
  let time = position < 0 ? until : drawToDo(plot, task, y, until, position, left);
  for (const [at, kind] of lane.marks)
    if (kind === "arrives" && (at > until || (at === until && position < 0)))
      time = drawToDo(plot, task, y, Math.max(at, time), 0);
}

/** @param {Plot} plot @param {Chart} chart @param {number} top @param {boolean} isMain */
function drawCeiling(plot, chart, top, isMain) {
  const until = showsEverything() ? Infinity : now();
  const yOf = (/** @type {number} */ row) => top + 22 + 14 * row;
  const value = isMain ? ` ${view.run.steps[view.step].ceiling}` : "";
  addShape(plot.svg, "text", { x: plot.left, y: top + 12, class: "dim" }, `system ceiling${value}`);
  data.ceilings.forEach((text, row) =>
    addShape(plot.svg, "text", { x: plot.left - 10, y: yOf(row) + 4, class: "dim right" }, text));
  const points = chart.ceiling.filter(([from]) => from < until).map(([from, to, row]) =>
    `${xOf(plot, from)},${yOf(row)} ${xOf(plot, Math.min(to, until))},${yOf(row)}`);
  addShape(plot.svg, "polyline", { points: points.join(" "), class: "line" });
  return yOf(data.ceilings.length);
}

/** @param {Plot} plot @param {Chart} chart @param {number} y @param {boolean} isMain */
function drawRun(plot, chart, y, isMain) {
  const pair = view.run.pair;
  if (pair) addShape(plot.svg, "text", { x: 0, y: (y += 14), class: "bold" }, isMain ? pair.lower : pair.upper);
  chart.lanes.forEach((lane, task) => {
    y += LANE;
    const runs = isMain && view.run.steps[view.step].runs === task;
    const room = Math.floor((plot.left - 14) / LETTER), name = data.jobs[task].name;
    addShape(plot.svg, "text", { x: 0, y: y - 19, class: "bold", fill: runs ? `var(--text${GOOD})` : "inherit" },
             name.length > room ? `${name.slice(0, room - 1)}…` : name);
    drawLane(plot, lane, task, y - 14, isMain);
    if (isMain) drawState(plot, task, y - 19);
  });
  return chart.ceiling.length ? drawCeiling(plot, chart, y, isMain) : y;
}

/**
 * A narrow page has room only for the priority.
 * @param {Plot} plot @param {number} task @param {number} y
 */
function drawState(plot, task, y) {
  const [priority, state, inversion] = stateOf(task);
  const fill = priority.includes("→") ? `var(--text${RAISED})` : "inherit";
  addShape(plot.svg, "text", { x: plot.right + 18, y, class: "bold", fill }, priority);
  if (byId("chart").clientWidth - plot.right < 200) return;
  addShape(plot.svg, "text", { x: plot.right + 70, y }, state);
  if (inversion)
    addShape(plot.svg, "text", { x: plot.right + 70, y: y + 15, class: "bold", fill: `var(--text${TROUBLE})` },
             `${inversion} inversion`);
}

/** @param {Plot} plot @param {number} height */
function drawAxis(plot, height) {
  const least = (view.run.length * Math.max(34, String(view.run.length).length * 10)) / (plot.right - plot.left);
  const power = 10 ** Math.floor(Math.log10(least));
  const tick = power * ([1, 2, 5].find((times) => times * power >= least) || 10);
  const axis = addShape(plot.svg, "g", {});
  plot.svg.prepend(axis);
  for (let i = 0; i * tick <= view.run.length; i++) {
    const x = xOf(plot, i * tick);
    addShape(axis, "line", { x1: x, x2: x, y1: 18, y2: height, class: "grid" });
    addShape(axis, "text", { x, y: 12, class: "middle dim" }, String(Number((i * tick).toFixed(6))));
  }
  addShape(axis, "text", { x: plot.right + 18, y: 12, class: "dim" }, "prio");
  const at = view.run.pair ? view.run.pair.at : null;
  if (at !== null && (showsEverything() || at <= now()))
    addShape(plot.svg, "line", { x1: xOf(plot, at), x2: xOf(plot, at), y1: 18, y2: height, class: "difference" });
  addShape(plot.svg, "line", { x1: xOf(plot, now()), x2: xOf(plot, now()), y1: 16, y2: height, class: "cursor" });
}

/** @param {Set<string>} entries */
function drawLegend(entries) {
  byId("legend").replaceChildren();
  for (const entry of [...entries].sort()) {
    const item = addHtml(byId("legend"), "span");
    if (entry === "raised priority") item.style.color = `var(--text${RAISED})`;
    else if (entry[1] !== " ")
      drawSpan(addShape(item, "svg", { width: 20, height: BAR }),
               [0, 0, entry, entry === "in a section" || entry.endsWith(", holds") ? 0 : -1, ""], 0, 20, BAR);
    item.append(entry);
  }
}

function drawChart() {
  const width = byId("chart").clientWidth;
  const longest = Math.max(3, ...data.jobs.map((job) => job.name.length));
  byId("chart").replaceChildren();
  const svg = addShape(byId("chart"), "svg", { width, "role": "img", "aria-label": "The schedule" });
  const plot = { svg, left: Math.min(longest * LETTER, width / 5) + 16, right: width - (width > 700 ? 230 : 56),
                 legend: new Set() };
  const top = view.run.pair ? drawRun(plot, view.run.pair.chart, 18, false) : 18;
  const height = drawRun(plot, view.run.chart, top, true) + 4;
  svg.setAttribute("height", String(height));
  drawAxis(plot, height);
  drawLegend(plot.legend);
  svg.addEventListener("click", (event) => {
    const x = /** @type {MouseEvent} */ (event).clientX - svg.getBoundingClientRect().left;
    stopAndGo(lastStepBy(((x + 4 - plot.left) / (plot.right - plot.left)) * view.run.length));
  });
}

function drawPrograms() {
  byId("programs").replaceChildren();
  data.jobs.forEach((job, task) => {
    const [, state, inversion, position, left] = stateOf(task);
    const listing = addHtml(byId("programs"), "div");
    addHtml(listing, "b", job.period ? `${job.name}, every ${job.period}` : job.name);
    addHtml(listing, "div", inversion ? `${state} (${inversion})` : state).className = "done";
    job.body.forEach(([text, duration, sleep, resource, depth], index) => {
      const line = addHtml(listing, "p", index === position && left && left < duration + sleep ? `${text}, ${left} left` : text);
      line.style.marginLeft = `${0.6 * depth}rem`;
      if (!duration && !sleep && resource >= 0) line.style.color = `var(--text${roleOf(resource)})`;
      if (index === position) line.className = "current";
      else if (index < position || state.startsWith("finished")) line.className = "done";
    });
  });
}

function drawWaits() {
  const nodes = view.run.steps[view.step].waits;
  byId("waits").replaceChildren();
  if (!nodes.length) {
    addHtml(byId("waits"), "p", "No job waits for a resource.");
    return;
  }
  const nameOf = (/** @type {WaitNode} */ node) => node[8];
  const half = Math.max(...nodes.map((node) => (node[5] > 1 ? 0 : nameOf(node).length))) * LETTER / 2 + 8;
  const deepest = Math.max(...nodes.map((node) => node[3]));
  const centre = (/** @type {WaitNode} */ node) => [half + 2 + (deepest - node[3]) * (2 * half + 84), 56 + node[4] * 70];
  const width = centre(nodes[0])[0] + half + 16, height = centre(nodes[nodes.length - 1])[1] + 24;
  const svg = addShape(byId("waits"), "svg", { width, height, viewBox: `0 0 ${width} ${height}` });
  for (const node of nodes) {
    const [task, resource, parent, , , cycle, lends, arrow] = node;
    const [x, y] = centre(node);
    const color = cycle || task >= 0 ? `var(--text${TROUBLE})` : "var(--ink)";
    if (parent >= 0) {
      const [toX, toY] = centre(nodes[parent]), rootX = centre(nodes[0])[0] + half;
      const start = cycle > 1 ? `M${rootX},${y} h12 v-42 H${x} V${y}` : `M${x + half},${y}`;
      const end = toY === y ? `H${toX - half} m-7,-4 l7,4 l-7,4` : `H${toX} V${toY + 13} m-4,7 l4,-7 l4,7`;
      addShape(svg, "path", { "d": `${start} ${end}`, "fill": "none", "stroke": color, "stroke-width": cycle ? 3 : 1.5 });
      addShape(svg, "text", { x: x + half + 40, y: y - 6, class: "middle", fill: color }, arrow);
      if (lends) addShape(svg, "text", { x: x + half + 40, y: y + 16, class: "middle", fill: `var(--text${RAISED})` }, `lends ${stateOf(task)[0].split("→").pop()}`);
    }
    if (cycle > 1) {
      addShape(svg, "text", { x: x + 8, y: y - 45, class: "bold", fill: color }, nameOf(node));
      continue;
    }
    addShape(svg, "rect", { x: x - half, y: y - 13, width: 2 * half, height: 26, rx: task < 0 ? 0 : 13,
                            fill: task < 0 ? `var(--fill${roleOf(resource)})` : "none", stroke: "var(--ink)" });
    addShape(svg, "text", { x, y: y + 5, class: "middle bold", fill: task < 0 ? `var(--on${RESOURCE})` : "inherit" }, nameOf(node));
    if (task >= 0) addShape(svg, "text", { x, y: y - 18, class: "middle" }, stateOf(task)[0]);
  }
}

function drawWords() {
  const step = view.run.steps[view.step], pair = view.run.pair;
  const [headline, reason, rule, sentences] = step.words;
  const notes = step.notes.map((index) => data.notes[index]);
  if (pair && pair.at === step.t && view.step) notes.unshift(pair.difference);
  byId("headline").textContent = headline;
  byId("reason").textContent = view.step ? reason : data.description || "Nothing has happened yet. Step forward, or play.";
  byId("rule").textContent = rule;
  byId("notes").textContent = notes.join("\n");
  byId("sentences").textContent = sentences;
  byId("details").hidden = !view.step;
  const last = view.run.steps.length - 1;
  byId("cut").textContent = view.run.cut ? `The run is too long for a page, and is cut after ${last} steps.` : "";
  byId("position").textContent = `t = ${step.t}, step ${view.step} of ${last}`;
  slider.max = String(last);
  slider.value = String(view.step);
}

function draw() {
  drawChart();
  drawWords();
  drawPrograms();
  drawWaits();
  byId("play").textContent = view.timer ? "Pause" : "Play";
  byId("future").setAttribute("aria-pressed", String(view.future));
  for (const button of byId("protocols").querySelectorAll("button"))
    button.setAttribute("aria-pressed", String(button.value === view.run.protocol));
  for (const select of byId("protocols").querySelectorAll("select")) {
    select.value = view.run.key ? "" : view.run.protocol;
    select.className = view.run.key ? "" : "chosen";
  }
}

/** @param {number} step */
function goTo(step) {
  view.step = Math.max(0, Math.min(step, view.run.steps.length - 1));
  draw();
  history.replaceState(null, "", `#protocol=${view.run.protocol}&step=${view.step}`);
}

/** @param {number} step */
function stopAndGo(step) {
  clearTimeout(view.timer);
  view.timer = 0;
  goTo(step);
}

/** @param {number} time */
function lastStepBy(time) {
  return view.run.steps.filter((step) => step.t <= time).length - 1;
}

/** @param {Run|undefined} run */
function switchTo(run) {
  const time = now();
  if (!run) return;
  view.run = run;
  stopAndGo(view.step ? lastStepBy(time) : 0);
}

function playOn() {
  const next = view.run.steps[view.step + 1];
  const stops = next.notes.length || view.step + 2 === view.run.steps.length;
  view.timer = stops ? 0 : window.setTimeout(playOn, STEP_MILLISECONDS / view.speed);
  goTo(view.step + 1);
}

function togglePlay() {
  if (view.timer) {
    stopAndGo(view.step);
    return;
  }
  if (isAtEnd()) view.step = 0;
  playOn();
}

/** @param {number} direction */
function goToTrouble(direction) {
  let step = view.step + direction;
  while (view.run.steps[step] && !view.run.steps[step].trouble) step += direction;
  if (view.run.steps[step]) stopAndGo(step);
}

/** @param {number} direction */
function nextProtocol(direction) {
  const runs = data.runs.filter((run) => run.key || !view.run.key);
  switchTo(runs[(runs.indexOf(view.run) + runs.length + direction) % runs.length]);
}

/** @param {string} selector */
function follow(selector) {
  /** @type {HTMLElement|null} */
  const element = document.querySelector(selector);
  if (element instanceof HTMLAnchorElement) element.click();
  else if (element) element.focus();
}

/**
 * Each has the id of its button, its keys, and what it does.
 * @type {[string, string[], () => void][]}
 */
const ACTIONS = [
  ["start", ["Home", "g"], () => stopAndGo(0)],
  ["back", ["ArrowLeft", "h", "PageUp"], () => stopAndGo(view.step - 1)],
  ["play", [" "], togglePlay],
  ["forward", ["ArrowRight", "l", "PageDown"], () => stopAndGo(view.step + 1)],
  ["end", ["End", "G"], () => stopAndGo(Infinity)],
  ["future", ["f"], () => { view.future = !view.future; draw(); }],
  ["", ["n"], () => goToTrouble(1)],
  ["", ["N"], () => goToTrouble(-1)],
  ["", ["p"], () => nextProtocol(1)],
  ["", ["P"], () => nextProtocol(-1)],
  ["", [">"], () => { view.speed = Math.min(view.speed * 2, 32); }],
  ["", ["<"], () => { view.speed = Math.max(view.speed / 2, 0.25); }],
  ["", ["9"], () => follow("select")],
  ["", ["L"], () => follow("#next-lesson")],
  ["", ["H"], () => follow("#previous-lesson")],
  ["", ["o"], () => follow("#all-lessons")],
];

/** @param {KeyboardEvent} event */
function handleKey(event) {
  const target = /** @type {Element} */ (event.target);
  // Space belongs to a control that was reached by keyboard.
  const isTaken = target.matches("select") || (event.key === " " && target.matches("button, summary"));
  if (event.ctrlKey || event.altKey || event.metaKey || isTaken) return;
  const action = ACTIONS.find(([, keys]) => keys.includes(event.key));
  const run = data.runs.find(({ key }) => key === event.key);
  if (action || run) event.preventDefault();
  if (action) action[2]();
  else switchTo(run);
}

function readAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  const named = (/** @type {string|null} */ name) => data.runs.find((run) => run.protocol === name);
  view.run = named(address.get("protocol")) || named(data.protocol) || data.runs[0];
  const opening = data.opensAt ? lastStepBy(data.opensAt) : 0;
  stopAndGo(address.has("step") ? parseInt(address.get("step") || "", 10) || 0 : opening);
}

function addProtocolControls() {
  for (const run of data.runs.filter(({ key }) => key)) {
    const button = addHtml(byId("protocols"), "button", `${run.key} ${run.protocol}`);
    button.setAttribute("value", run.protocol);
    button.title = run.title;
    button.addEventListener("click", () => switchTo(run));
  }
  const others = data.runs.filter(({ key }) => !key);
  if (!others.length) return;
  const select = /** @type {HTMLSelectElement} */ (addHtml(byId("protocols"), "select"));
  select.setAttribute("aria-label", "More protocols");
  select.append(new Option("9 more", ""), ...others.map((run) => new Option(run.protocol, run.protocol)));
  select.addEventListener("change", () => switchTo(others.find((run) => run.protocol === select.value)));
}

addProtocolControls();
for (const [id, , act] of ACTIONS) if (id) byId(id).addEventListener("click", act);
// After a click, Space plays again instead of pressing the same button.
document.addEventListener("click", (event) => {
  if (event.detail && event.target instanceof HTMLButtonElement) event.target.blur();
});
slider.addEventListener("input", () => stopAndGo(Number(slider.value)));
document.addEventListener("keydown", handleKey);
window.addEventListener("hashchange", readAddress);
window.addEventListener("resize", drawChart);
readAddress();
