#!/usr/bin/env python3
"""Runs the commands that the manual shows, and follows its links.

A yaml block whose first line is "# NAME.yaml" is saved under that name. In a console block, the
lines after a command must be part of its output. "# status N" names an exit status other than 0.
In the tutorial, a comment "keys: KEYS | TEXT" ends each paragraph that asks for keys. They are
pressed in the program that the last sh block started, and the screen must then show the text.
"""

import os
import re
import subprocess
import tempfile
import time
import unittest
from itertools import groupby
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PROGRAM = Path(os.environ["LOCKSTEP"]).resolve()
# .ci/run does these itself.
BUILDS = re.compile(r"\./run (test|web)|^meson |^packaging/|^tests/|^tools/")


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(), re.M | re.S)


def commands(language, block):
    if language == "sh":
        return [(line, []) for line in block.splitlines()]
    parts = re.split(r"^\$ ", block, flags=re.M)[1:] if language == "console" else []
    return [(part.splitlines()[0], part.splitlines()[1:]) for part in parts]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def output_of(command, folder):
    return subprocess.run(
        ["sh", "-c", command.replace("./run", "lockstep")], cwd=folder, capture_output=True,
        stdin=subprocess.DEVNULL, encoding="utf-8", check=False,
        env={**os.environ, "PATH": f"{PROGRAM.parent}{os.pathsep}{os.environ['PATH']}"})


class Screen:
    NAMES = {"→": "Right", "←": "Left", "↓": "Down", "Esc": "Escape"}

    def __init__(self, folder):
        self.tmux = ["tmux", "-u", "-f", "/dev/null", "-S", f"{folder}/socket"]
        self.folder = folder

    def ask(self, *arguments):
        return subprocess.run([*self.tmux, *arguments], cwd=self.folder, capture_output=True,
                              encoding="utf-8", check=False).stdout

    def start(self, command):
        self.ask("new", "-d", "-x", "80", "-y", "24", PROGRAM, *command.split()[1:])
        return self.shows("t = 0")

    def press(self, key):
        self.ask("send-keys", "--", self.NAMES.get(key, key))
        # Else Esc and the next key would be read as one.
        time.sleep(0.3 if key == "Esc" else 0)

    def shows(self, text):
        for _ in range(200):
            screen = self.ask("capture-pane", "-p")
            if text in screen:
                break
            time.sleep(0.05)
        return screen


class Manual(unittest.TestCase):
    def check_command(self, command, expected, folder):
        status = re.search(r"# status (\d)", command)
        result = output_of(command, folder)
        wanted = int(status[1]) if status else 0
        self.assertEqual(result.returncode, wanted, command + result.stderr)
        for line in expected:
            self.assertIn(line, result.stdout, command)

    def test_commands_and_scenarios_work(self):
        count = 0
        for page in PAGES:
            with self.subTest(page.name), tempfile.TemporaryDirectory() as folder:
                for language, block in blocks(page):
                    name = re.match(r"# (\S+\.yaml)\n", block)
                    if language == "yaml":
                        file = Path(folder, name[1] if name else "sample.yaml")
                        file.write_text(block)
                        self.check_command(f"lockstep run {file.name}", ["Outcome"], folder)
                    for command, expected in commands(language, block):
                        if not BUILDS.search(command):
                            self.check_command(command, expected, folder)
                            count += 1
        self.assertGreater(count, 20)

    def test_the_tutorials_keys_do_what_it_says(self):
        with tempfile.TemporaryDirectory() as folder:
            screen = Screen(folder)
            try:
                for paragraph in (ROOT / "docs/tutorial.md").read_text().split("\n\n"):
                    self.follow(paragraph, screen)
            finally:
                screen.ask("kill-server")

    def follow(self, paragraph, screen):
        prose, _, comment = paragraph.partition("<!-- keys: ")
        if prose.startswith("```yaml"):
            Path(screen.folder, "robot.yaml").write_text(prose.strip("`\n")[len("yaml\n"):])
        elif prose.startswith("```sh"):
            self.assertIn("t = 0", screen.start(prose.splitlines()[1]))
        elif comment:
            keys, text = comment.rpartition(" -->")[0].split(" | ")
            named = re.findall(r"`([^q`])`|\b(Home|End|Enter|Tab|Esc)\b", prose)
            self.assertEqual([key for key, _ in groupby(keys.split())],
                             [key for key, _ in groupby("".join(name) for name in named)])
            for key in keys.split():
                screen.press(key)
            self.assertIn(text, screen.shows(text), prose)
        else:
            self.assertNotRegex(prose, r"\b[Pp]ress ")

    def test_links_lead_somewhere(self):
        for page in PAGES:
            for path, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text()):
                target = page.parent / path if path else page
                self.assertTrue(target.exists(), f"{page.name}: {path}")
                if anchor:
                    self.assertIn(anchor, anchors(target), page.name)

    def test_the_page_for_lecturers_has_every_lesson(self):
        page = (ROOT / "docs/lecture.md").read_text()
        for line in output_of("lockstep list", ROOT).stdout.splitlines():
            self.assertIn(re.sub(r"`(kernel|lab)-.*", r"`\1-", f"`{line.split()[0]}`"), page)

    def test_the_sample_protocol_compiles(self):
        sample = dict(blocks(ROOT / "docs/architecture.md"))["c"]
        subprocess.run(["cc", "-std=c11", "-Wall", "-Werror", f"-I{ROOT}", "-fsyntax-only", "-xc",
                        "-"], input=sample, encoding="utf-8", check=True)


if __name__ == "__main__":
    unittest.main()
