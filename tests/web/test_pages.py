"""The web pages in a real browser. LOCKSTEP names the program; SHOTS, a folder for screenshots."""

import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from browsers import start_chromium
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import WebDriverWait

# What is painted of each bar of the lowest run, in times read from the axis.
BARS = """
const all = (selector) => [...document.querySelectorAll("#chart " + selector)];
const ticks = all(".tick"), first = ticks[0], last = ticks.pop();
const x = (shape) => Number(shape.getAttribute("x"));
const time = (at) => (at - x(first)) / (x(last) - x(first)) * Number(last.textContent);
const name = all(".name").filter((text) => text.textContent === all(".name")[0].textContent).pop();
const cursor = Number(document.querySelector("#past rect").getAttribute("width"));
return all(".run").filter((bar) => bar.getBBox().y > name.getBBox().y - 12).map((bar) => [
  bar.dataset.job, time(x(bar)),
  time(Math.min(x(bar) + bar.getBBox().width, bar.hasAttribute("clip-path") ? cursor : Infinity))]);
"""


def lockstep(*arguments, text=None):
    return subprocess.run([os.environ["LOCKSTEP"], *map(str, arguments)], input=text, check=True,
                          capture_output=True, text=True).stdout


def joined(stretches):
    result = []
    for name, start, end in sorted(stretches):
        if result and result[-1][0] == name and abs(result[-1][2] - start) < 0.001:
            start = result.pop()[1]
        result.append((name, start, end))
    return result


class Pages(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.folder)
        lockstep("pages", "-o", cls.folder)
        cls.browser = start_chromium(cls.folder)
        cls.addClassCleanup(cls.browser.quit)

    def tearDown(self):
        self.assertEqual(self.browser.get_log("browser"), [])

    def open(self, name, address="", width=1200, scheme="light", height=900):
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": height, "deviceScaleFactor": 1, "mobile": width < 500})
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {
            "features": [{"name": "prefers-color-scheme", "value": scheme}]})
        self.browser.get("about:blank")
        self.browser.get((self.folder / f"{name}.html").as_uri() + address)

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def text(self, name):
        return self.browser.find_element(By.ID, name).text

    def assert_chart_is_run(self, lesson, protocol, until):
        run = json.loads(lockstep("run", lesson, "-p", protocol, "--format", "json"))
        drawn = joined(bar for bar in self.browser.execute_script(BARS) if bar[2] > bar[1])
        slices = [(s["job"], s["from"], min(s["to"], until)) for s in run["slices"]
                  if not s["spinning"] and s["from"] < until]
        self.assertEqual(len(drawn), len(joined(slices)), (lesson, protocol))
        for bar, (job, start, end) in zip(drawn, joined(slices)):
            self.assertEqual(bar[0], job)
            self.assertAlmostEqual(bar[1], start, delta=run["slices"][-1]["to"] / 500)
            self.assertAlmostEqual(bar[2], end, delta=run["slices"][-1]["to"] / 500)
        return run

    def test_every_lesson_is_small_and_ends_as_its_json_says(self):
        for lesson in [line.split()[0] for line in lockstep("list").splitlines()]:
            self.assertLess((self.folder / f"{lesson}.html").stat().st_size, 500 * 1024)
            self.open(lesson)
            runs = self.browser.execute_script("return data.runs.map(r => [r.key, r.protocol])")
            for key, protocol in runs:
                if key:
                    self.press(key, Keys.END)
                    self.assert_chart_is_run(lesson, protocol, float("inf"))
            self.assertEqual(self.browser.execute_script(
                "return performance.getEntriesByType('resource').length"), 0)

    def test_each_step_shows_the_past_and_no_more(self):
        self.open("five-jobs")
        while "step 19 of" not in self.text("position"):
            self.press(Keys.RIGHT)
            time = float(self.text("position").split()[2].rstrip(","))
            run = self.assert_chart_is_run("five-jobs", "pcp", time)
            locks = self.browser.find_elements(By.CSS_SELECTOR, "#chart .lock")
            times = [event["time"] for event in run["events"] if event["kind"] == "lock"]
            self.assertIn(len(locks), range(sum(t < time for t in times),
                                            sum(t <= time for t in times) + 1))

    def test_keys_buttons_and_links(self):
        self.open("five-jobs", "#protocol=pcp&step=7")
        self.assertIn("J2 asks for Black", self.text("words"))
        self.assertIn("kept out by", self.text("waits"))
        self.assertIn("run 4 (2 left)", self.text("programs"))
        self.press(Keys.LEFT, "4")
        self.assertTrue(self.browser.current_url.endswith("#protocol=pip&step=6"))
        self.browser.find_element(By.ID, "start").click()
        self.press(">>>>>", "6", " ")
        self.browser.implicitly_wait(10)
        self.browser.find_element(By.XPATH, "//*[@id='notes' and contains(., 'ceiling blocking')]")
        self.browser.implicitly_wait(0)
        self.assertEqual(self.text("play"), "Play")
        self.open("five-jobs")
        self.press(Keys.TAB * 4, Keys.ENTER)
        self.assertIn("protocol=none", self.browser.current_url)
        self.open("index")
        self.browser.find_element(By.LINK_TEXT, "Mars Pathfinder").click()
        self.assertIn("t = 225", self.text("position"))

    def test_the_arrows_still_step_after_the_list_of_protocols(self):
        self.open("five-jobs")
        self.press("9", Keys.DOWN, Keys.ENTER, Keys.RIGHT, Keys.RIGHT)
        self.assertTrue(self.browser.current_url.endswith("#protocol=srp&step=2"))
        self.press("9", Keys.RIGHT, Keys.ESCAPE, Keys.RIGHT)
        self.assertTrue(self.browser.current_url.endswith("#protocol=srp&step=4"))

    def test_two_runs_step_together_and_a_link_keeps_both(self):
        self.open("anomaly")
        for _ in range(30):
            before = self.text("position"), self.text("words")
            self.browser.refresh()
            self.assertEqual((self.text("position"), self.text("words")), before)
            self.press(Keys.RIGHT)
            self.assertRegex(self.text("words"), "^(Above|Both): ")

    def test_a_lesson_has_what_it_speaks_of(self):
        self.open("blocking-table")
        self.assertRegex(self.text("analysis"), r"J3 +· +· +i5 c5 +· +d4 i2 c2")
        self.open("shared-stack", "#step=8")
        self.assertIn("J2, pushed at 5\nJ5, pushed at 0", self.text("stack"))

    def test_play_lets_the_bars_grow_between_steps(self):
        self.open("five-jobs", "#step=1")
        self.press("<<", " ")
        WebDriverWait(self.browser, 10, 0.02).until(
            lambda browser: 0.05 < browser.execute_script(BARS)[0][2] < 0.95)

    def test_a_phone_has_chart_buttons_and_words_on_one_screen(self):
        for lesson in [line.split()[0] for line in lockstep("list").splitlines()]:
            self.open(lesson, "#step=5", 390, height=720)
            self.assertLessEqual(self.browser.execute_script(
                "return document.getElementById('words').getBoundingClientRect().bottom"),
                720, lesson)

    def test_users_text_stays_text(self):
        odd = "</script><img src=x onerror=alert(1)><!--"
        lockstep("run", "-", "-o", self.folder / "odd.html", text=json.dumps({
            "title": odd, "description": odd, "notes": [{"at": 0, "text": odd}],
            "jobs": [{"name": odd, "body": "L(<b>) 1 U(<b>)"}]}))
        self.open("odd")
        self.assertEqual((self.browser.title, self.text("words")), (odd, odd))
        self.press(Keys.RIGHT, Keys.RIGHT)
        self.assertEqual(self.text("notes"), odd)
        self.assertEqual(self.browser.find_elements(By.TAG_NAME, "img"), [])

    def test_a_long_run_is_cut_and_says_so(self):
        lockstep("run", Path(__file__).parent / "../cases/ten-tasks.yaml", "-o",
                 self.folder / "long.html")
        self.open("long")
        self.press(Keys.END)
        self.assertIn("is cut after 120 steps", self.text("cut"))

    def test_a_phone_and_the_dark_theme(self):
        for name, address, width, scheme, background in (
                ("five-jobs", "#step=8", 1200, "light", "255, 255, 255"),
                ("anomaly", "#step=11", 1200, "dark", "18, 18, 18"),
                ("deadlock", "#step=10", 375, "dark", "18, 18, 18")):
            self.open(name, address, width, scheme)
            body = self.browser.find_element(By.TAG_NAME, "body")
            self.assertIn(background, body.value_of_css_property("background-color"))
            self.assertLessEqual(
                self.browser.execute_script("return document.documentElement.scrollWidth"), width)
            if "SHOTS" in os.environ:
                self.browser.save_screenshot(f"{os.environ['SHOTS']}/{name}.png")


if __name__ == "__main__":
    unittest.main()
