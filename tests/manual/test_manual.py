#!/usr/bin/env python3
"""Runs the commands that the manual shows, and follows its links.

A yaml block whose first line is "# NAME.yaml" is saved under that name. In a console block, the
lines after a command must be part of its output. "# status N" names an exit status other than 0.
"""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PROGRAM = Path(os.environ["LOCKSTEP"]).resolve()
# .ci/run does these itself.
BUILDS = re.compile(r"\./run test|^meson |^packaging/|^tests/|^tools/")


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
            self.assertIn(re.sub(r"kernel-.*", "kernel-", f"`{line.split()[0]}`"), page)

    def test_the_sample_protocol_compiles(self):
        sample = dict(blocks(ROOT / "docs/architecture.md"))["c"]
        subprocess.run(["cc", "-std=c11", "-Wall", "-Werror", f"-I{ROOT}", "-fsyntax-only", "-xc",
                        "-"], input=sample, encoding="utf-8", check=True)


if __name__ == "__main__":
    unittest.main()
