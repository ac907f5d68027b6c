// The grid of cells: one element a row, and one for each run of cells that look alike.
import { byId } from "./elements.js";
import { backgroundOf } from "./glyphs.js";

/**
 * @typedef {{text: string, columns: number, color: number, ground: number, isBold: number,
 *            isUnderlined: number}} Run
 * @typedef {{run: Run, x: number, key: string, spans: HTMLElement[]}} Piece
 */

const LEAST_FONT = 11, LINE_SPACING = 1.2, MOST_COLUMNS = 400, MOST_ROWS = 200;
// The letters grow with the window until these fit, so that a projector shows them large.
const ENOUGH_COLUMNS = 120, ENOUGH_ROWS = 34, USUAL_FONT = 16;
const NEEDED_COLUMNS = 80, NEEDED_ROWS = 24;

const screen = byId("screen"), cells = byId("cells");
const cell = { width: 1, height: 1, pixel: 1 };
export const grid = { columns: 0, rows: 0 };
/** @type {Piece[][]} */
const rows = [];
/** The one that is being drawn, of which `count` pieces are done. */
let row = { element: cells, pieces: /** @type {Piece[]} */ ([]), count: 0, x: 0 };

/** Of a letter, in a font of one pixel. */
function letterWidth() {
  const context = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  context.font = `200px ${getComputedStyle(screen).fontFamily}`;
  return context.measureText("M").width / 200;
}

/** Cells are whole pixels of the device, so that no seam shows between them. */
export function fitToWindow() {
  const { width, height } = screen.getBoundingClientRect(), advance = letterWidth();
  const fontFor = (/** @type {number} */ columns, /** @type {number} */ rows) =>
    Math.min(width / columns / advance, height / rows / LINE_SPACING);
  const usual = Math.min(USUAL_FONT, fontFor(NEEDED_COLUMNS, NEEDED_ROWS));
  const wanted = Math.max(LEAST_FONT, usual, fontFor(ENOUGH_COLUMNS, ENOUGH_ROWS));
  cell.pixel = 1 / devicePixelRatio;
  cell.width = Math.floor((wanted * advance) / cell.pixel) * cell.pixel;
  const font = cell.width / advance;
  cell.height = Math.floor((font * LINE_SPACING) / cell.pixel) * cell.pixel;
  grid.columns = Math.max(1, Math.min(MOST_COLUMNS, Math.floor(width / cell.width)));
  grid.rows = Math.max(1, Math.min(MOST_ROWS, Math.floor(height / cell.height)));
  cells.style.fontSize = `${font}px`;
  cells.style.setProperty("--height", `${cell.height}px`);
  // The program sends only the rows that change, so the others are drawn again from their runs.
  const shown = rows.splice(0).slice(0, grid.rows);
  cells.replaceChildren();
  for (const [y, pieces] of shown.entries()) {
    beginRow(y);
    for (const { run } of pieces) addRun(run);
  }
}

/** @param {number} y */
export function beginRow(y) {
  while (cells.children.length <= y) cells.append(document.createElement("div"));
  const element = /** @type {HTMLElement} */ (cells.children[y]);
  element.className = "";
  rows[y] = rows[y] || [];
  row = { element, pieces: rows[y], count: 0, x: 0 };
}

/** @param {number} rgb */
function hex(rgb) {
  return `#${rgb.toString(16).padStart(6, "0")}`;
}

/**
 * Users' text is only ever set as textContent.
 * @param {Run} run @param {string} className
 */
function spanOf(run, className, background = "") {
  const span = document.createElement("span");
  span.textContent = run.text;
  span.className = className;
  span.style.cssText = `width: ${run.columns * cell.width}px;` +
    (background && `background: ${background};`) +
    (run.color < 0 ? "" : `color: ${hex(run.color)};`) +
    (run.ground < 0 ? "" : `background-color: ${hex(run.ground)};`) +
    (run.isBold ? "font-weight: bold;" : "") +
    (run.isUnderlined ? "text-decoration: underline;" : "");
  return span;
}

/**
 * A run is plain text, or else one character again and again.
 * @param {Run} run
 */
function spansOf(run) {
  if (/^[ -\xff]*$/.test(run.text)) return [spanOf(run, "")];
  const glyph = run.text.slice(0, `${run.text}${run.text}`.indexOf(run.text, 1));
  const count = run.text.length / glyph.length, whole = backgroundOf(glyph, count, cell);
  if (whole) return [spanOf(run, "painted", whole)];
  const each = backgroundOf(glyph, 1, cell), one = { ...run, text: glyph, columns: run.columns / count };
  return Array.from({ length: count }, () => spanOf(one, each ? "painted" : "boxed", each));
}

/**
 * A run that is there already keeps its elements, since making them takes most of a step's time.
 * @param {Run} run
 */
export function addRun(run) {
  const { pieces, count, x } = row, key = `${x},${Object.values(run)}`;
  row.count++;
  row.x += run.columns;
  const isKept = pieces[count]?.key === key, next = count + Number(isKept);
  while (pieces[next] && (pieces[next].x < row.x || row.x >= grid.columns))
    for (const span of pieces.splice(next, 1)[0].spans) span.remove();
  if (isKept) return;
  const spans = spansOf(run);
  for (const span of spans) row.element.insertBefore(span, pieces[count]?.spans[0] || null);
  pieces.splice(count, 0, { run, x, key, spans });
}

/**
 * On a touch screen the buttons stand for that row.
 * @param {boolean} isFooter
 */
export function markLastRow(isFooter) {
  cells.lastElementChild?.classList.toggle("footer", isFooter);
}

/** @param {{clientX: number, clientY: number}} pointer */
export function cellAt({ clientX, clientY }) {
  const { left, top } = cells.getBoundingClientRect();
  return { x: Math.floor((clientX - left) / cell.width), y: Math.floor((clientY - top) / cell.height) };
}
