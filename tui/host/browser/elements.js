// The parts of page.html that several files use.

const MESSAGE_MILLISECONDS = 6000;
let messageTimer = 0;

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} text */
export function say(text) {
  byId("message").textContent = text;
  clearTimeout(messageTimer);
  messageTimer = window.setTimeout(() => { byId("message").textContent = ""; }, MESSAGE_MILLISECONDS);
}

/**
 * Shows a text to edit. The answer is null if the user cancels.
 * @param {string} title @param {string} text @param {(text: string) => void} changed
 * @returns {Promise<string|null>}
 */
export function askForText(title, text, changed = () => {}) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("text-dialog"));
  const area = /** @type {HTMLTextAreaElement} */ (byId("text"));
  byId("text-title").textContent = title;
  area.value = text;
  area.oninput = () => changed(area.value);
  area.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) dialog.close("done");
  };
  // Esc closes it without a value. That keeps the text, so that no slip of a finger loses it.
  dialog.returnValue = "";
  dialog.showModal();
  area.setSelectionRange(0, 0);
  return new Promise((resolve) => {
    dialog.onclose = () => {
      byId("screen").focus();
      resolve(dialog.returnValue === "cancel" ? null : area.value);
    };
  });
}
