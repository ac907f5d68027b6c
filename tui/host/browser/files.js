// The program's working folder lives in memory. The browser's storage keeps the scenarios in it.
import { download, fromBase64, toBase64, zip } from "./bytes.js";
import { askForText, say } from "./elements.js";

/** @typedef {any} FileSystem Emscripten's */

const STORED = "lockstep file ";
/** @type {FileSystem} */
let system;
/** @type {Set<string>} */
const offered = new Set();
let draft = { name: "", yaml: "" };
/** @type {Set<string>} */
const edited = new Set();
/** @type {Map<string, string>} */
const namesOfCourseFiles = new Map();
let storageWorks = true, hasWarned = false, hasEdited = false;

/** @param {FileSystem} files @param {string} path @param {Uint8Array} bytes */
export function putFile(files, path, bytes) {
  files.mkdirTree(`${files.cwd()}/${path}`.replace(/[^/]*$/, ""));
  files.writeFile(path, bytes);
}

/** @param {string} path @param {Uint8Array} bytes */
export function write(path, bytes) {
  putFile(system, path, bytes);
}

/** @param {string} path @returns {Uint8Array} */
export function read(path) {
  return system.readFile(path);
}

/** @param {string} path @returns {boolean} */
export function exists(path) {
  return system.analyzePath(path).exists;
}

/** @param {string} path */
export function nameOf(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** @param {string} path */
export function stemOf(path) {
  return nameOf(path).replace(/\.[^.]*$/, "");
}

/** @template T @param {() => T} use @returns {T|null} */
function withStorage(use) {
  try {
    return use();
  } catch {
    storageWorks = false;
    return null;
  }
}

/**
 * A course's file that was changed comes back as one of the user's own.
 * @param {string} path
 */
function keyOf(path) {
  if (path.includes("/") && !namesOfCourseFiles.has(path)) namesOfCourseFiles.set(path, freeName(nameOf(path), null));
  return STORED + (namesOfCourseFiles.get(path) || path);
}

/** @param {string} path @param {Uint8Array|null} bytes null to forget it */
function store(path, bytes) {
  withStorage(() => bytes ? localStorage.setItem(keyOf(path), `${Date.now()} ${toBase64(bytes)}`)
    : localStorage.removeItem(keyOf(path)));
  if (storageWorks || hasWarned || !bytes) return;
  hasWarned = true;
  say("This browser does not keep your work. Save it with S.");
}

/** @param {string} path */
function isStored(path) {
  return Boolean(withStorage(() => localStorage.getItem(keyOf(path))));
}

/** @param {string|null} key */
function restoreFile(key) {
  const name = key?.startsWith(STORED) && nameOf(key.slice(STORED.length));
  withStorage(() => {
    const [time, text] = (localStorage.getItem(key || "") || "").split(" ");
    if (!name || !text || exists(name)) return;
    write(name, fromBase64(text));
    system.utime(name, Number(time), Number(time));
  });
}

/** @param {FileSystem} files */
export function restoreFiles(files) {
  system = files;
  (withStorage(() => Object.keys(localStorage)) || []).forEach(restoreFile);
  // So the program does not give a copy the name that another tab has given to its own.
  addEventListener("storage", (event) => restoreFile(event.key));
}

/**
 * Not one that another tab has stored.
 * @param {string} wanted @param {Uint8Array|null} bytes may have it already
 */
function freeName(wanted, bytes) {
  const [, stem, ending] = /^(.*?)(\.[^.]*)?$/s.exec(wanted) || [];
  for (let number = 1; ; number++) {
    const name = `${stem}${number > 1 ? `-${number}` : ""}${ending || ""}`;
    const isFree = exists(name) ? bytes && system.isFile(system.stat(name).mode) && toBase64(read(name)) === toBase64(bytes)
      : !isStored(name);
    if (isFree) return name;
  }
}

/**
 * No file is replaced. Returns the name that it got.
 * @param {string} wanted @param {Uint8Array} bytes
 */
export function addFile(wanted, bytes) {
  const name = freeName(nameOf(wanted).replace(/^[-.]+/, "") || "scenario", bytes);
  write(name, bytes);
  store(name, bytes);
  return name;
}

/**
 * Unsaved changes are stored as a file that only the next visit sees. Returns its name.
 * @param {string} source @param {string} yaml empty if all is saved
 */
export function keepDraft(source, yaml) {
  if (yaml === draft.yaml) return draft.name;
  const name = draft.name || freeName(`${stemOf(source).replace(/-unsaved(-\d+)?$/, "") || "scenario"}-unsaved.yaml`, null);
  store(name, yaml ? new TextEncoder().encode(yaml) : null);
  draft = { name: yaml ? name : "", yaml };
  return draft.name;
}

export function wouldLoseWork() {
  return (draft.yaml !== "" || hasEdited) && !storageWorks;
}

/** @param {string} path */
export function offerFile(path) {
  offered.add(path);
}

/** Many files go as one archive. Only scenarios stay in the working folder. */
export function downloadOfferedFiles() {
  const files = [...offered].filter(exists).map((path) => ({ path, name: nameOf(path), bytes: read(path) }));
  offered.clear();
  if (files.length === 1) download(files[0].name, [files[0].bytes]);
  else if (files.length) download(`${stemOf(files[0].name).replace(/-\d+$/, "")}.zip`, zip(files));
  for (const { path, bytes } of files)
    if (/\.(svg|tex|html|json|log|csv|txt)$/i.test(path) && !isStored(path)) system.unlink(path);
    else store(path, bytes);
}

/** @param {Uint8Array} bytes */
function decode(bytes) {
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]];
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/**
 * What is typed is stored at once, so a reload does not lose it.
 * @param {string} path
 */
export async function edit(path) {
  offered.delete(path);
  const before = read(path), shown = decode(before).replace(/\r\n?/g, "\n");
  const wasStored = isStored(path);
  const text = await askForText(nameOf(path), shown, (typed) => store(path, new TextEncoder().encode(typed)));
  const isChanged = text !== null && text !== shown;
  if (isChanged) write(path, new TextEncoder().encode(text));
  if (isChanged || wasStored || !path.includes("/")) edited.add(path);
  else store(path, null);
}

/** The program has now removed a copy that it does not need. One that stays may be the only place of some changes. */
export function keepEditedFiles() {
  for (const path of edited) {
    store(path, exists(path) ? read(path) : null);
    hasEdited = hasEdited || exists(path);
  }
  edited.clear();
}
