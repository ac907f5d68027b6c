#!/usr/bin/env python3
"""Plants one fault at a time in a copy of the source, and sees whether a test fails.

The faults are in a TOML file. Each [[fault]] has a `path`, a text `old` that occurs there once,
the text `new` that replaces it, and the `effect` that a user would see.
"""

import argparse
import json
import os
import shutil
import signal
import subprocess
import tempfile
import tomllib
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# Only for speed: these run first for a fault in that place, after the transcripts, and then all.
LIKELY_TESTS = {
    "engine/sim": "reference events packing",
    "engine/protocols": "reference recorded rare_rules",
    "engine/scenario": "scenarios written_files forms",
    "engine/read": "forms reader mappings tables",
    "engine/write": "written_files saving forms",
    "engine/analysis": "formulas analysis sufficiency",
    "engine/search": "anomaly_reports anomalies exercises bounds",
    "tui/present/words": "sentences step_words claims snapshots",
    "tui/present/figure": "export pictures",
    "tui/present/web": "pictures",
    "tui/present/report": "run_reports analysis_reports",
    "tui/present/format": "run_reports export commands",
    "tui/cli": "commands run_reports analysis_reports",
    "tui/": "snapshots legibility doors exploring teaching editor stack_and_quiz",
}


@dataclass
class Fault:
    path: str
    old: str
    new: str
    effect: str


def succeeds(command: list[str], folder: Path, seconds: int) -> bool:
    limit_memory = ["sh", "-c", 'ulimit -v 4000000; exec "$@"', "sh"]
    with subprocess.Popen(limit_memory + command, cwd=folder, stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL, start_new_session=True) as process:
        try:
            return process.wait(seconds) == 0
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGTERM)
            return False


def failing_test(copy: Path, names: str = "") -> str | None:
    command = ["meson", "test", "-C", "build", "--maxfail=1", "--num-processes=1", *names.split()]
    log = copy / "build/meson-logs/testlog.json"
    log.unlink(missing_ok=True)
    if succeeds(command, copy, 1800):
        return None
    results = [json.loads(line) for line in log.read_text().splitlines()] if log.exists() else []
    return next((str(result["name"]).split(" / ")[-1] for result in results
                 if result["result"] not in ("OK", "SKIP")), "the build of the tests")


def judge(fault: Fault, copy: Path) -> str:
    file = copy / fault.path
    source = file.read_text() if file.exists() else ""
    verdict, test = "invalid", None
    if source.count(fault.old) == 1:
        file.write_text(source.replace(fault.old, fault.new))
        if succeeds(["ninja", "-C", "build", "lockstep"], copy, 600):
            likely = next((names for place, names in LIKELY_TESTS.items()
                           if fault.path.startswith(place)), "snapshots")
            test = (failing_test(copy, "transcripts") or failing_test(copy, likely)
                    or failing_test(copy))
            verdict = "caught" if test else "missed"
        file.write_text(source)
    # A program that hangs in tmux outlives its test, and would slow down the next tests.
    subprocess.run(["pkill", "-KILL", "-f", f"^{copy}/build/"], check=False)
    print(f"{verdict}{f' by {test}' if test else ''}: {fault.path}: {fault.effect}", flush=True)
    return verdict


def judge_in_a_copy(faults: list[Fault]) -> Counter[str]:
    with tempfile.TemporaryDirectory() as work:
        copy = Path(work) / "source"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".git", "build"))
        setup = ["meson", "setup", "build", "-Dtests=enabled", "-Dbuildtype=plain",
                 "-Doptimization=1"]
        if not (succeeds(setup, copy, 600) and succeeds(["ninja", "-C", "build"], copy, 1800)
                and not failing_test(copy)):
            raise SystemExit("The tests must pass before any fault is planted.")
        return Counter(judge(fault, copy) for fault in faults)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help="the faults")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1,
                        help="how many faults to try at the same time")
    options = parser.parse_args()
    faults = [Fault(**entry) for entry in tomllib.loads(options.file.read_text())["fault"]]
    with ThreadPoolExecutor(options.jobs) as pool:
        shares = [faults[i::options.jobs] for i in range(options.jobs)]
        verdicts = sum(pool.map(judge_in_a_copy, shares), Counter[str]())
    print(f"Caught {verdicts['caught']} of {verdicts['caught'] + verdicts['missed']} faults.")


if __name__ == "__main__":
    main()
