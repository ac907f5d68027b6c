"""The speed of the page with the whole program. It prints figures beside their targets."""

import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from browsers import Chromium, Firefox
from tab import PROGRAM, ROOT, Tab

RUNS = 5
# From the key until the browser has laid the new cells out.
STEPS = """
const times = [];
for (let step = 0; step < 30; step++) {
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const start = performance.now();
  document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight", bubbles: true}));
  do await null; while (!window.lockstep.isIdle());
  for (const row of document.querySelectorAll("#cells > div")) row.lastChild.offsetLeft;
  times.push(performance.now() - start);
}
return times;
"""


def milliseconds(work):
    def once():
        start = time.perf_counter()
        work()
        return 1000 * (time.perf_counter() - start)
    return statistics.median(once() for _ in range(RUNS))


def first_frame(tab):
    tab.open("five-jobs")
    return tab.browser.run("return performance.getEntriesByName('first frame')[0].startTime;")


def measure(browser):
    tab = Tab(browser)
    name = type(browser).__name__
    start = statistics.median(first_frame(tab) for _ in range(RUNS))
    print(f"{name}, first frame: {start:.0f} ms (target 500)")
    steps = browser.run(STEPS)
    print(f"{name}, a step: median {statistics.median(steps):.1f} ms, slowest {max(steps):.1f} ms "
          "(target 16)")
    file = "tests/cases/ten-ranges.yaml"
    words = ["verify", file, "--format", "json"]
    native = milliseconds(lambda: subprocess.run([PROGRAM, *words], cwd=ROOT, check=True,
                                                 capture_output=True))
    in_tab = milliseconds(lambda: tab.commands([words], {file: (ROOT / file).read_bytes()}))
    print(f"{name}, verify: {in_tab:.0f} ms, {in_tab / native:.2f} times native (target 2)")


def main():
    for kind in (Chromium, Firefox):
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            browser = kind(Path(folder))
            try:
                measure(browser)
            finally:
                browser.quit()


if __name__ == "__main__":
    main()
