// Lines and blocks as CSS backgrounds, which fill their cell exactly.

/** @typedef {{width: number, height: number, pixel: number}} CellSize in CSS pixels */

/**
 * Left, right, up and down from the centre. A capital is a heavy line.
 * @type {Record<string, string>}
 */
const ARMS = {
  "─": "lr", "━": "LR", "│": "ud", "┌": "rd", "┐": "ld", "└": "ru", "┘": "lu", "╭": "rd", "╮": "ld",
  "╰": "ru", "╯": "lu", "├": "rud", "┤": "lud", "┬": "lrd", "┣": "RUD",
};
const EIGHTHS_FROM_LEFT = "▏▎▍▌▋▊▉█", EIGHTHS_FROM_BELOW = "▁▂";
/** @type {Record<string, number>} */
const DASHES = { "╌": 2, "┄": 3 };

/** @param {number} x @param {number} y @param {number} width @param {number} height */
function box(x, y, width, height, image = "linear-gradient(currentColor, currentColor)") {
  return `${image} ${x}px ${y}px / ${width}px ${height}px no-repeat`;
}

/** @param {number} degrees @param {number} period */
function dashes(degrees, period) {
  return `repeating-linear-gradient(${degrees}deg, currentColor 0 ${0.6 * period}px, transparent 0 ${period}px)`;
}

/**
 * For a row of `count` such cells. Undefined if the font is to draw it, or if it cannot be one piece.
 * @param {string} glyph @param {number} count @param {CellSize} cell
 */
export function backgroundOf(glyph, count, { width, height, pixel }) {
  const snap = (/** @type {number} */ length) => Math.max(1, Math.round(length / pixel)) * pixel;
  const thin = snap(width / 10), whole = count * width;
  const middle = (/** @type {number} */ length, /** @type {number} */ line) => snap((length - line) / 2);
  const y = middle(height, thin);
  if (glyph === "═") return [y - thin, y + thin].map((top) => box(0, top, whole, thin)).join();
  if (glyph in DASHES) return box(0, y, whole, thin, dashes(90, width / DASHES[glyph]));
  if (glyph === "█") return box(0, 0, whole, height);
  if (EIGHTHS_FROM_BELOW.includes(glyph)) {
    const part = snap((height * (EIGHTHS_FROM_BELOW.indexOf(glyph) + 1)) / 8);
    return box(0, height - part, whole, part);
  }
  if (count > 1 && glyph !== "─" && glyph !== "━") return undefined;
  if (glyph === "┊") return box(middle(width, thin), 0, thin, height, dashes(180, height / 4));
  if (EIGHTHS_FROM_LEFT.includes(glyph))
    return box(0, 0, snap((width * (EIGHTHS_FROM_LEFT.indexOf(glyph) + 1)) / 8), height);
  return glyph in ARMS ? [...ARMS[glyph]].map((arm) => {
    const line = arm < "a" ? 3 * thin : thin, left = middle(width, line), top = middle(height, line);
    return {
      l: box(0, top, left + line, line), r: box(left, top, whole - left, line),
      u: box(left, 0, line, top + line), d: box(left, top, line, height - top),
    }[arm.toLowerCase()];
  }).join() : undefined;
}
