// A lecturer's own folder of scenarios, which a copy of this page can carry.
import { download, fromBase64, toBase64 } from "./bytes.js";
import { byId, say } from "./elements.js";
import { exists, read, stemOf, write } from "./files.js";

/** @typedef {{folder: string, files: [path: string, base64: string][]}} Course */

const MOST_BYTES = 8 * 1024 * 1024, ENDINGS = /\.(ya?ml|xml|xmlv3|csv|tsv|md)$/i;
// Before any script has changed it.
const untouchedPage = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
/** @type {Course|null} */
let latest = null;
/** @type {Course|null} */
let ofPage = null;

/**
 * Returns the folder that it got.
 * @param {Course} given
 */
function install(given) {
  let folder = given.folder;
  for (let number = 2; exists(folder); number++) folder = `${given.folder}-${number}`;
  for (const [path, text] of given.files) write(`${folder}/${path}`, fromBase64(text));
  latest = { folder, files: given.files };
  /** @type {HTMLButtonElement} */ (byId("save-course")).disabled = false;
  return folder;
}

/** Returns its folder, or nothing if the page has no course. */
export function installCourseOfPage() {
  const given = JSON.parse(byId("course").textContent || "null");
  const folder = given ? install(given) : "";
  ofPage = latest;
  return folder;
}

/**
 * Returns the folder, or nothing after a message.
 * @param {File[]} chosen
 */
export async function installChosenCourse(chosen) {
  const usable = chosen.filter((file) => ENDINGS.test(file.name) && !/(^|\/)\./.test(file.webkitRelativePath));
  if (!usable.length || usable.reduce((sum, file) => sum + file.size, 0) > MOST_BYTES) {
    say(usable.length ? "A course can have at most 8 MiB." : "There is no scenario file, such as NAME.yaml.");
    return "";
  }
  /** @type {Course} */
  const given = { folder: usable[0].webkitRelativePath.split("/")[0] || "Course", files: [] };
  for (const file of usable)
    given.files.push([file.webkitRelativePath.replace(/^[^/]*\//, "") || file.name,
      toBase64(new Uint8Array(await file.arrayBuffer()))]);
  return install(given);
}

/** With its files as they are now. */
export function saveCourseInPage() {
  const course = latest && { ...latest, files: latest.files.map(([path]) => [path, toBase64(read(`${latest?.folder}/${path}`))]) };
  const data = /** @type {Element} */ (untouchedPage.querySelector("#course"));
  data.textContent = JSON.stringify(course).replace(/</g, "\\u003c");
  download("lockstep.html", ["<!DOCTYPE html>\n", untouchedPage.outerHTML]);
}

/**
 * The path of this page's first scenario of that name.
 * @param {string} name
 */
export function courseLesson(name) {
  const file = ofPage?.files.find(([path]) => stemOf(path) === name && !/\.md$/i.test(path));
  return file && `${ofPage?.folder}/${file[0]}`;
}

/**
 * Whether every copy of this page has that file as it is now.
 * @param {string} source @param {Uint8Array} bytes
 */
export function isLessonOfPage(source, bytes) {
  return courseLesson(stemOf(source)) === source &&
    Boolean(ofPage?.files.some(([path, text]) => source.endsWith(`/${path}`) && text === toBase64(bytes)));
}
