// The page round the screen: its buttons, and the ways in which a scenario comes in.
import { installChosenCourse, installCourseOfPage, saveCourseInPage } from "./course.js";
import { fitToWindow } from "./cells.js";
import { askForText, byId, say } from "./elements.js";
import { addFile, restoreFiles, wouldLoseWork } from "./files.js";
import { host, open, state } from "./host.js";
import { isIdle, KEYS, listenForInput, send, type } from "./input.js";
import { bookmarkOf, sharedAddress } from "./links.js";
import { command, newProgram } from "./program.js";

// One byte past the reader's limit, which the reader then names.
const MOST_FILE_BYTES = 4 * 1024 * 1024 + 1, MOST_PASTED_KEYS = 4096;
const root = document.documentElement;
let pasted = "";

function followAddress() {
  try {
    open(bookmarkOf(location.hash.slice(1)));
  } catch (error) {
    say(/** @type {Error} */ (error).message);
  }
}

/**
 * One file is a scenario, and more are a course.
 * @param {File[]} files
 */
async function openFiles(files) {
  try {
    const source = files.length > 1 || files[0]?.webkitRelativePath ? await installChosenCourse(files)
      : files.length && addFile(files[0].name, new Uint8Array(await files[0].slice(0, MOST_FILE_BYTES).arrayBuffer()));
    if (source) open({ source });
  } catch {
    say("That cannot be read as a file. For a folder, use About.");
  }
}

/**
 * The reader goes by the content. The ending only says whether the list offers it later.
 * @param {string} text
 */
function openText(text) {
  pasted = text;
  const bytes = new TextEncoder().encode(text).slice(0, MOST_FILE_BYTES);
  if (text.trim()) open({ source: addFile(/(jobs|tasks)\s*:/i.test(text) ? "pasted.yaml" : "pasted.txt", bytes) });
}

async function copyLink() {
  const address = sharedAddress(state.place, state.yaml);
  if (address === null) {
    say("This scenario is too large for a link. Save it with S, and send the file.");
    return;
  }
  const link = `${location.href.replace(/#.*/, "")}#${address}`;
  try {
    await navigator.clipboard.writeText(link);
    say("The link is copied.");
  } catch {
    askForText("Copy this link:", link);
    /** @type {HTMLTextAreaElement} */ (byId("text")).select();
  }
}

/** @param {boolean} isDark */
function setTheme(isDark) {
  root.classList.toggle("dark", isDark);
  byId("theme").textContent = isDark ? "Light" : "Dark";
  send({ key: KEYS.redraw });
}

function connectButtons() {
  const about = /** @type {HTMLDialogElement} */ (byId("about"));
  const actions = {
    choose: () => byId("files").click(),
    paste: async () => openText((await askForText("Paste a scenario, or a table of tasks:", pasted)) || ""),
    link: copyLink,
    theme: () => setTheme(!root.classList.contains("dark")),
    more: () => about.showModal(),
    "choose-course": () => byId("folder").click(),
    "save-course": saveCourseInPage,
  };
  for (const [id, act] of Object.entries(actions))
    byId(id).addEventListener("click", () => {
      byId("screen").focus();
      act();
    });
  for (const id of ["files", "folder"]) {
    const chooser = /** @type {HTMLInputElement} */ (byId(id));
    chooser.addEventListener("change", () => {
      openFiles(Array.from(chooser.files || []));
      chooser.value = "";
    });
  }
}

function connectWindow() {
  const dark = matchMedia("(prefers-color-scheme: dark)"), touch = matchMedia("(pointer: coarse)");
  const followTouch = () => root.classList.toggle("touch", touch.matches);
  dark.addEventListener("change", () => setTheme(dark.matches));
  touch.addEventListener("change", followTouch);
  setTheme(dark.matches);
  followTouch();
  fitToWindow();
  new ResizeObserver(() => {
    fitToWindow();
    send({ key: KEYS.redraw });
  }).observe(byId("screen"));
  addEventListener("hashchange", followAddress);
  addEventListener("beforeunload", (event) => { if (wouldLoseWork()) event.preventDefault(); });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (document.querySelector("dialog[open]") && !event.dataTransfer?.files.length) return;
    event.preventDefault();
    if (event.dataTransfer?.files.length) openFiles(Array.from(event.dataTransfer.files));
    else openText(event.dataTransfer?.getData("text") || "");
  });
  document.addEventListener("paste", (event) => {
    if (event.target instanceof HTMLInputElement || document.querySelector("dialog[open]")) return;
    const text = event.clipboardData?.getData("text") || "";
    if (state.takesText) type(text.slice(0, MOST_PASTED_KEYS).replace(/\s/g, " "));
    else if (text) openText(text);
    else openFiles(Array.from(event.clipboardData?.files || []));
  });
}

async function start() {
  for (const kind of ["error", "unhandledrejection"])
    addEventListener(kind, () => say("The program has stopped at a fault. Reload the page to go on."));
  const program = await newProgram({ host, printErr: say });
  restoreFiles(program.FS);
  const course = installCourseOfPage();
  listenForInput();
  connectButtons();
  connectWindow();
  if (course) open({ source: course });
  if (location.hash.length > 1) followAddress();
  byId("screen").focus();
  program.callMain([]);
}

// For scripts: see docs/browser.md.
Object.assign(window, { lockstep: { command, isIdle } });
start();
