"""The whole program in Chromium and Firefox, held against the native one.

LOCKSTEP and LOCKSTEP_PAGE name the two. SHOTS names a folder for screenshots.
"""

import base64
import json
import os
import re
import shutil
import subprocess
import tempfile
import time
import unittest
import zipfile
from pathlib import Path

from browsers import Chromium, Firefox
from tab import PAGE, PROGRAM, ROOT, Tab

OWN = ("title: Mine <img src=x onerror=alert(1)> 実験\njobs:\n"
       "- {name: High, release: 1, body: L(R) 1 U(R)}\n- {name: Löw, body: L(R) 3 U(R)}\n")
# Together they go through every view.
TOURS = {
    "five-jobs": "6 Right Right Right Right Right Tab r r s s Enter Escape ? Escape 9 Escape c G "
                 "T Tab Escape Escape a Left Escape x Escape",
    "contention": "v Down A Escape Escape w Tab Tab + Down b BSpace Escape u Escape z a",
    "lab-interrupt": "n Right Down f G NPage",
    "uncontrolled": "PPage NPage Z s Escape",
}


def native(*words, folder=ROOT):
    done = subprocess.run([PROGRAM, *words], cwd=folder, capture_output=True, check=False,
                          stdin=subprocess.DEVNULL, env={"LC_ALL": "C.UTF-8"})
    return {"status": done.returncode, "output": done.stdout.decode(errors="replace"),
            "messages": done.stderr.decode(errors="replace")}


def address_of(yaml):
    return "scenario=" + base64.urlsafe_b64encode(yaml.encode()).decode().rstrip("=")


def wait_for(probe, is_right):
    for _ in range(400):
        found = probe()
        if is_right(found):
            break
        time.sleep(0.05)
    return found


class InEveryBrowser:
    maxDiff = None

    @classmethod
    def setUpClass(cls):
        cls.folder = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.folder, ignore_errors=True)
        (cls.folder / "downloads").mkdir()
        cls.browser = cls.start(cls.folder)
        cls.addClassCleanup(cls.browser.quit)
        cls.tab = Tab(cls.browser)

    def setUp(self):
        self.tab.open()
        self.browser.run("localStorage.clear();")

    def shoot(self, name):
        if "SHOTS" in os.environ:
            Path(os.environ["SHOTS"], f"{type(self).__name__}-{name}.png").write_bytes(
                self.browser.picture())

    def downloaded(self, name):
        path = self.folder / "downloads" / name
        self.assertTrue(wait_for(lambda: path.exists() and path.stat().st_size, bool), name)
        return path

    def tmux(self, *words):
        return subprocess.run(["tmux", "-u", "-f", "/dev/null", "-S", self.folder / "tmux", *words],
                              capture_output=True, encoding="utf-8", check=False, cwd=self.folder,
                              env={**os.environ, "LC_ALL": "C.UTF-8"}).stdout

    def test_the_same_keys_give_the_same_cells_as_in_a_terminal(self):
        self.addCleanup(self.tmux, "kill-server")
        for lesson, keys in TOURS.items():
            self.tab.open(lesson)
            rows = self.tab.rows()
            self.tmux("new", "-d", "-s", lesson, "-x", str(len(rows[0])), "-y", str(len(rows)),
                      PROGRAM, lesson)
            for key in ["", *keys.split()]:
                if key:
                    self.tab.press(key)
                    self.tmux("send-keys", "-t", lesson, "--", key)
                # In a tab, q does not quit.
                rows = [re.sub("q +the list of lessons.*", "", row).rstrip()
                        for row in self.tab.rows()]
                shown = wait_for(
                    lambda: [re.sub("q +quit.*", "", row).rstrip() for row in
                             self.tmux("capture-pane", "-p", "-t", lesson).splitlines()],
                    rows.__eq__)
                self.assertEqual("\n".join(rows), "\n".join(shown), f"{lesson}, at {key}")

    def assert_same_results(self, commands, files):
        for words, result in zip(commands, self.tab.commands(commands, files)):
            self.assertEqual(result, native(*words), words)

    def test_commands_give_the_same_output(self):
        lessons = [line.split()[0] for line in native("list")["output"].splitlines()]
        kinds = ["run", "run --format json", "run --format svg", "run --format html", "compare",
                 "analyze", "analyze --format json --check", "anomalies", "verify --format json",
                 "run --format log -p freertos", "run --format tikz", "worst --deadlock"]
        self.assert_same_results(
            [[*kinds[(i + shift) % len(kinds)].split(), lesson]
             for i, lesson in enumerate(lessons) for shift in (0, 5)] +
            [["generate", "--seed", str(seed)] for seed in (1, 77, 7000021)] +
            [["properties"], ["protocols"], ["--version"], ["run", "nothing"], ["frob", "x"]], {})

    def test_a_link_opens_its_lesson_protocol_and_step(self):
        self.tab.open("five-jobs")
        stepped = self.tab.press("4", *["Right"] * 9)
        self.assertEqual(self.tab.open("five-jobs&protocol=pip&step=9"), stepped)
        self.assertEqual(self.tab.reload(), stepped)
        self.assertIn("t = 0 ", self.tab.open("pathfinder&step=0"))
        self.tab.open("five-jobs&protocol=pip&step=9")
        self.shoot("laptop")
        self.tab.click("#theme")
        self.shoot("dark")
        self.assertIn("lessons, in teaching order", self.tab.press("q"))

    def copied_address(self):
        self.browser.run("""Object.defineProperty(navigator, "clipboard", {configurable: true,
                              value: {writeText: async (text) => { window.copied = text; }}});""")
        self.tab.click("#link")
        return self.browser.run("return window.copied;").partition("#")[2]

    def test_a_copied_link_holds_the_changed_scenario(self):
        self.tab.drop({"mine.yaml": OWN.encode()})
        rows = self.tab.press("w", "Tab", "+", "Escape", "4", "g", *["Right"] * 4).splitlines()
        address = self.copied_address()
        self.browser.run("localStorage.clear();")
        opened = self.tab.open(address)
        self.assertIn("Mine <img src=x onerror=alert(1)> 実験", opened)
        self.assertEqual(opened.splitlines()[2:], rows[2:])
        self.assertEqual(self.browser.run("return document.images.length;"), 0)
        self.tab.open(address[:-8])
        self.assertIn("Perhaps the link was cut", self.tab.content("message"))

    def test_a_bad_link_gets_a_message(self):
        for address, words in (("scenario=" + "A" * 70000, "past the limit"),
                               ("scenario=%3Cb%3E", "damaged"), ("file=gone.yaml", "another"),
                               ("..%2F..%2Fdev%2Ftty", "names no lesson")):
            self.tab.open(address)
            self.assertIn(words, self.tab.content("message"))
        self.assertIn("did you mean", self.tab.open("five-job"))
        self.assertIn("link.yaml:1:", self.tab.open(address_of("jobs: 3")))
        self.assertIn("not known", self.tab.open("five-jobs&protocol=%25s%0A&step=-4"))

    def test_a_table_can_be_pasted_and_a_file_edited(self):
        self.tab.click("#paste")
        self.browser.press(*"Task,C,T", "Enter", *"Fast,1,4")
        self.assertIn("Fast", self.tab.click("#text-dialog button", "Done"))
        self.tab.drop({"mine.yaml": OWN.encode("utf-16")})
        self.tab.press("e")
        self.shoot("editing")
        self.browser.press(*"horizon: 2", "Enter")
        self.assertIn("Reloaded mine.yaml", self.tab.click("#text-dialog button", "Done"))
        self.tab.reload()
        self.assertRegex(self.tab.press("G"), "t = 2 +horizon")

    def test_unsaved_work_survives_a_reload(self):
        self.tab.open("five-jobs")
        self.tab.press("w", "b", *["BSpace"] * 30, *"77", "Enter", "Escape")
        self.assertIn("run 77", self.tab.reload())
        self.assertIn("five-jobs-unsaved.yaml", self.tab.press("q"))

    def test_changes_survive_a_look_at_their_text(self):
        self.tab.open("five-jobs")
        self.tab.press("w", "b", *["BSpace"] * 30, *"77", "Enter", "Escape", "e")
        self.tab.click("#text-dialog button", "Cancel")
        self.assertIn("run 77", self.tab.reload())
        self.tab.open("conflict")
        self.tab.press("e")
        self.tab.click("#text-dialog button", "Cancel")
        self.assertEqual(self.browser.run("return Object.keys(localStorage);"),
                         ["lockstep file five-jobs.yaml"])

    def test_saves_and_exports_are_downloads(self):
        self.tab.open("conflict")
        self.tab.press("S", *"kept", "Enter")
        self.assertEqual(native("run", self.downloaded("kept.yaml"), "--format", "csv"),
                         native("run", "conflict", "--format", "csv"))
        self.tab.press("x", "Down", "Down", "Down", "Enter", "Enter")
        with zipfile.ZipFile(self.downloaded("conflict-none-step.zip")) as archive:
            self.assertIsNone(archive.testzip())
            self.assertEqual(archive.namelist()[:2],
                             ["conflict-none-step-001.svg", "conflict-none-step-002.svg"])

    def test_the_cells_follow_the_window_s_size(self):
        self.addCleanup(self.browser.resize, 1280, 800)
        self.tab.open("five-jobs&step=9")
        for size in ((800, 600), (1500, 700), (640, 900)):
            self.browser.resize(*size)
            self.assertEqual(self.tab.reload(), self.resized(1280, 800, *size))

    def resized(self, *sizes):
        for size in (sizes[:2], sizes[2:]):
            self.browser.resize(*size)
            self.browser.run("await new Promise((done) => setTimeout(done, 300));")
        return self.tab.text()

    def test_the_mouse_chooses_and_drags(self):
        self.tab.open("five-jobs")
        self.assertIn("[4 inheritance]", self.tab.click("#cells span", "inheritance"))
        x, y = self.tab.centre_of("#cells span", "J3")
        self.browser.drag((x + 100, y), (x + 300, y))
        self.assertRegex(self.tab.rows()[0], "t = [1-9]")

    def test_a_screen_reader_hears_each_headline(self):
        self.tab.open("uncontrolled")
        for _ in range(6):
            shown = self.tab.press("Right")
            self.assertIn(self.tab.content("spoken").partition(". ")[0], shown)
        self.assertRegex(self.tab.content("spoken"), r"^J\d ")

    def test_long_work_shows_its_progress_and_esc_stops_it(self):
        self.tab.drop({"long.yaml": b"horizon: 1000000000000\ntasks:\n"
                                    b"- {name: T, period: 2, body: 1}"})
        address = self.copied_address().replace("step=0", "step=900000000000")
        self.browser.run("location.hash = given[0];", address)
        self.assertIn("Esc stops", wait_for(lambda: self.tab.content("cells"),
                                            lambda text: "Esc stops" in text))
        self.assertRegex(self.tab.press("Escape"), "t = [1-9].*paused")

    def test_a_saved_page_opens_with_the_lecturer_s_course(self):
        self.assertIn("Mine <img", self.tab.drop({
            "1-mine.yaml": OWN.encode(), "0-start.md": b"# Welcome </script>\nHello.",
            "2-more.csv": b"Task,C,T\nFast,1,4\n"}))
        self.tab.click("#more")
        self.tab.click("#save-course")
        page = self.downloaded("lockstep.html")
        self.assertIn("1-mine", self.tab.open(page=page))
        self.assertIn("Löw", self.tab.open("1-mine&protocol=pip", page))
        self.assertEqual(self.copied_address(), "1-mine&protocol=pip&step=0")
        self.assertIn("Fast", self.tab.press("L"))
        # Other copies of the page do not have this one.
        self.tab.drop({"1-mine.yaml": OWN.replace("3", "4").encode(), "card.md": b"# Card"})
        self.tab.press("End", "Enter")
        self.assertIn("scenario=", self.copied_address())

    def test_pages_link_to_the_same_step(self):
        site = self.folder / "site"
        site.mkdir()
        shutil.copy(PAGE, site)
        (self.folder / "lockstep.yaml").write_text(OWN)
        native("pages", "-o", site, "five-jobs", self.folder / "lockstep.yaml")
        for name, address in (("five-jobs", "five-jobs"), ("lockstep-2", address_of(OWN))):
            self.browser.visit((site / f"{name}.html").as_uri())
            self.browser.press("4", *["Right"] * 4)
            link = self.browser.run("return document.getElementById('program').href;")
            self.assertEqual(self.tab.open(link.partition("#")[2], site / "lockstep.html"),
                             self.tab.open(address + "&protocol=pip&step=4"))


class InChromium(InEveryBrowser, unittest.TestCase):
    start = Chromium

    def tearDown(self):
        self.assertEqual(self.browser.driver.get_log("browser"), [])

    def test_it_is_small_and_has_the_licences(self):
        self.assertLess(PAGE.stat().st_size, 3_000_000)
        for holder in ("Kirill Simonov", "Expat maintainers", "Public Software Group",
                       "Michael Drake", "Rich Felker"):
            self.assertIn(holder, self.tab.content("about"))

    def test_without_libcyaml_every_file_gives_the_same_scenario_and_messages(self):
        files = {str(path.relative_to(ROOT)): path.read_bytes()
                 for top in ("examples", "tests") for path in sorted((ROOT / top).rglob("*"))
                 if path.suffix in (".yaml", ".yml", ".xml", ".csv")}
        self.assertGreater(len(files), 150)
        self.assert_same_results([["convert", name] for name in files], files)

    def test_a_touch_screen_has_buttons_for_steps_and_answers(self):
        self.addCleanup(self.browser.resize, 1280, 720)
        self.browser.resize(390, 720, touch=True)
        self.tab.open("uncontrolled")
        for _ in range(7):
            self.tab.click("#buttons button", "step")
        self.shoot("phone")
        stepped = self.tab.content("spoken")
        self.tab.click("#buttons button", "←")
        self.assertNotEqual(self.tab.content("spoken"), stepped)
        self.tab.click("#buttons button", "quiz")
        self.shoot("phone-quiz")
        self.assertRegex(self.tab.click("#buttons button", ") "), "Right:|Wrong:")
        sizes = self.browser.run("""return [...document.querySelectorAll("#buttons button")]
            .map((button) => button.getBoundingClientRect().toJSON());""")
        for size in sizes:
            self.assertTrue(size["height"] >= 44 and size["bottom"] <= 720, json.dumps(size))


class InFirefox(InEveryBrowser, unittest.TestCase):
    start = Firefox


if __name__ == "__main__":
    unittest.main()
