"""The page with the whole program, as its tests and its benchmark use it."""

import base64
import os
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGE = Path(os.environ.get("LOCKSTEP_PAGE", ROOT / "build/lockstep.html")).resolve()
PROGRAM = Path(os.environ.get("LOCKSTEP", ROOT / "build/lockstep")).resolve()

SETTLE = """
const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
do await frame(); while (!window.lockstep.isIdle() && !document.querySelector("dialog[open]"));
"""


def encoded(data):
    return base64.b64encode(data).decode()


class Tab:
    def __init__(self, browser):
        self.browser = browser

    def open(self, address="", page=PAGE):
        self.browser.visit("about:blank")
        self.browser.visit(f"{page.as_uri()}#{address}")
        return self.text()

    def reload(self):
        self.browser.run("await new Promise((done) => setTimeout(done, 400));")
        return self.open(self.browser.run("return location.hash.slice(1);"))

    def rows(self):
        return self.browser.run(SETTLE + """return [...document.querySelectorAll("#cells > div")]
                                              .map((row) => row.textContent);""")

    def text(self):
        return "\n".join(self.rows())

    def press(self, *keys):
        self.browser.press(*keys)
        return self.text()

    def content(self, element):
        return self.browser.run("return document.getElementById(given[0]).textContent;", element)

    def centre_of(self, selector, words=""):
        return self.browser.run("""
            const found = [...document.querySelectorAll(given[0])]
              .find((element) => element.textContent.includes(given[1]));
            const box = found.getBoundingClientRect();
            return [box.x + box.width / 2, box.y + box.height / 2];""", selector, words)

    def click(self, selector, words=""):
        self.browser.drag(self.centre_of(selector, words))
        return self.text()

    def drop(self, files):
        self.browser.run("""
            const dataTransfer = new DataTransfer();
            for (const [name, text] of Object.entries(given[0]))
              dataTransfer.items.add(
                new File([Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0))], name));
            document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
            await new Promise((done) => setTimeout(done, 400));
            """, {name: encoded(data) for name, data in files.items()})
        return self.text()

    def commands(self, commands, files):
        return self.browser.run("""
            const results = [];
            for (const words of given[0])
              results.push(await window.lockstep.command(words, Object.fromEntries(
                words.filter((word) => word in given[1]).map((word) => [word, given[1][word]]))));
            return results;""", commands, {name: encoded(data) for name, data in files.items()})
