// The part of the address after #, as docs/browser.md describes it. Nothing in it is ever markup.
import { fromBase64, toBase64 } from "./bytes.js";
import { courseLesson, isLessonOfPage } from "./course.js";
import { addFile, exists, read, stemOf } from "./files.js";

/** @typedef {import("./input.js").Bookmark} Bookmark */

const MOST_CHARACTERS = 65536, MOST_NAME_CHARACTERS = 200;

/** @param {string|null} text */
function stepIn(text) {
  return /^\d{1,15}$/.test(text || "") ? Number(text) : -1;
}

/**
 * The size shows a cut, after which the rest could still be valid.
 * @param {string} text @param {string|null} size
 */
function scenarioIn(text, size) {
  if (!/^[\w-]+$/.test(text) || text.length % 4 === 1 || (size && stepIn(size) !== text.length))
    throw new Error("The scenario in this link is damaged. Perhaps the link was cut.");
  return fromBase64(text.replace(/-/g, "+").replace(/_/g, "/"));
}

/**
 * It throws an error whose message is for the user.
 * @param {string} address @returns {Bookmark}
 */
export function bookmarkOf(address) {
  if (address.length > MOST_CHARACTERS) throw new Error("This link is past the limit of 65,536 characters.");
  const parts = [...new URLSearchParams(address)], fields = new URLSearchParams(parts.filter(([, value]) => value));
  const name = fields.get("file") || parts.find(([, value]) => !value)?.[0] || "", scenario = fields.get("scenario");
  if (name.length > MOST_NAME_CHARACTERS || /^[-.]|[/\p{Cc}]/u.test(name)) throw new Error("This link names no lesson.");
  if (fields.has("file") && !exists(name)) throw new Error("This address names a file in another browser. To share a scenario, use Copy link.");
  return {
    source: scenario !== null ? addFile("link.yaml", scenarioIn(scenario, fields.get("size"))) : courseLesson(name) || name,
    protocol: (fields.get("protocol") || "").slice(0, MOST_NAME_CHARACTERS),
    step: stepIn(fields.get("step")),
    above: stepIn(fields.get("above")),
  };
}

/** @param {Bookmark} place */
function positionOf({ protocol, step, above }) {
  return `protocol=${protocol}&step=${step}${above ? `&above=${above}` : ""}`;
}

/**
 * For any copy of this page. Null if it is too long.
 * @param {Bookmark} place @param {string} yaml
 */
export function sharedAddress(place, yaml) {
  if (!place.source) return "";
  const bytes = yaml ? new TextEncoder().encode(yaml) : exists(place.source) ? read(place.source) : null;
  if (!bytes || (!yaml && isLessonOfPage(place.source, bytes)))
    return `${encodeURIComponent(bytes ? stemOf(place.source) : place.source)}&${positionOf(place)}`;
  if (bytes.length > MOST_CHARACTERS) return null;
  const text = toBase64(bytes).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");
  const address = `${positionOf(place)}&size=${text.length}&scenario=${text}`;
  return address.length > MOST_CHARACTERS ? null : address;
}

/**
 * For a reload in this browser.
 * @param {Bookmark} place @param {string} yaml @param {string} draft
 */
export function ownAddress(place, yaml, draft) {
  const isOwnFile = !yaml && place.source && exists(place.source) && !place.source.includes("/");
  if (place.source && (draft || isOwnFile))
    return `file=${encodeURIComponent(draft || place.source)}&${positionOf(place)}`;
  return sharedAddress(place, yaml) || "";
}
