#!/usr/bin/env python3
"""Plants one small fault at a time in a copy of the source, and sees whether a test fails."""

import argparse
import os
import random
import re
import shutil
import signal
import subprocess
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = [
    "engine/scenario", "engine/sim", "engine/protocols", "engine/read", "engine/analysis",
    "engine/search", "tui/present/words",
]
# These check other code, so a fault in them changes no result.
NOT_MUTATED = re.compile(r"assert\(|invariants\.c")

CODE_FAULTS = {
    " < ": " <= ", " <= ": " < ", " > ": " >= ", " >= ": " > ", " == ": " != ", " != ": " == ",
    " && ": " || ", " || ": " && ", " + ": " - ", " - ": " + ", " += ": " -= ", " |= ": " &= ",
    "= true": "= false", "= false": "= true", "return true": "return false",
    "return false": "return true", " ? 1 ": " ? 2 ",
}
WORD_FAULTS = {
    "earliest": "latest", "highest": "lowest", "higher": "lower", "earlier": "later",
    "above": "below", "before": "after", "after": "before", "rises": "falls", "first": "last",
    " not ": " ", "{job}": "{other}", "{value}": "{against}", "granted": "denied",
}
COMMENT_OR_STRING = re.compile(r"/\*.*?\*/|//[^\n]*|#include[^\n]*|'(?:\\.|[^'])'|"
                               r'"(?:\\.|[^"\\])*"', re.S)


@dataclass
class Mutant:
    path: Path
    offset: int
    old: str
    new: str


def mutants_of(path: Path) -> list[Mutant]:
    source = (ROOT / path).read_text()
    code = COMMENT_OR_STRING.sub(lambda found: "_" * len(found[0]), source)
    words = ["_"] * len(source)
    for found in COMMENT_OR_STRING.finditer(source):
        if found[0].startswith('"') and path.parts[1] in ("sim", "protocols", "present"):
            words[found.start():found.end()] = found[0]
    mutants = []
    for text, faults in ((code, CODE_FAULTS), ("".join(words), WORD_FAULTS)):
        for old, new in faults.items():
            for found in re.finditer(re.escape(old), text):
                line = source[source.rfind("\n", 0, found.start()):found.end()]
                if not NOT_MUTATED.search(f"{path} {line}"):
                    mutants.append(Mutant(path, found.start(), old, new))
    return mutants


def succeeds(command: list[str], folder: Path, seconds: int) -> bool:
    limit_memory = ["sh", "-c", 'ulimit -v 4000000; exec "$@"', "sh"]
    with subprocess.Popen(limit_memory + command, cwd=folder, stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL, start_new_session=True) as process:
        try:
            return process.wait(seconds) == 0
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGTERM)
            return False


def tests_pass(copy: Path) -> bool:
    # A fault often makes a test run without end, so each test gets only half its usual time.
    return succeeds(["meson", "test", "-C", "build", "--no-rebuild", "--maxfail=1",
                     "--num-processes=1", "--no-suite=slow", "--timeout-multiplier=0.5"],
                    copy, 900)


def judge(mutant: Mutant, copy: Path) -> str:
    file = copy / mutant.path
    source = file.read_text()
    file.write_text(source[:mutant.offset] + mutant.new + source[mutant.offset + len(mutant.old):])
    if not succeeds(["ninja", "-C", "build", "-j1"], copy, 600):
        verdict = "invalid"
    else:
        verdict = "missed" if tests_pass(copy) else "caught"
    file.write_text(source)
    # A program that hangs in tmux outlives its test, and would slow down the next tests.
    subprocess.run(["pkill", "-KILL", "-f", f"^{copy}/build/"], check=False)
    if verdict == "missed":
        number = source.count("\n", 0, mutant.offset)
        print(f"{mutant.path}:{number + 1}: '{mutant.old}' -> '{mutant.new}' in: "
              f"{source.splitlines()[number].strip()}", flush=True)
    return verdict


def judge_in_a_copy(mutants: list[Mutant]) -> Counter[str]:
    with tempfile.TemporaryDirectory() as work:
        copy = Path(work) / "source"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".git", "build"))
        setup = ["meson", "setup", "build", "-Dtests=enabled", "-Dbuildtype=plain",
                 "-Doptimization=1"]
        if not (succeeds(setup, copy, 600) and succeeds(["ninja", "-C", "build"], copy, 1800)
                and tests_pass(copy)):
            raise SystemExit("The tests must pass before any fault is planted.")
        return Counter(judge(mutant, copy) for mutant in mutants)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=300, help="how many faults to sample")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1,
                        help="how many faults to try at the same time")
    parser.add_argument("folders", nargs="*", default=FOLDERS)
    options = parser.parse_args()
    paths = sorted(file.relative_to(ROOT) for folder in options.folders
                   for file in (ROOT / folder).rglob("*.c"))
    every = [mutant for path in paths for mutant in mutants_of(path)]
    sample = random.Random(options.seed).sample(every, min(options.count, len(every)))
    sample.sort(key=lambda mutant: (mutant.path, mutant.offset))
    with ThreadPoolExecutor(options.jobs) as pool:
        shares = [sample[i::options.jobs] for i in range(options.jobs)]
        verdicts = sum(pool.map(judge_in_a_copy, shares), Counter[str]())
    valid = verdicts["caught"] + verdicts["missed"]
    print(f"Caught {verdicts['caught']} of {valid} faults, sampled from {len(every)}.")


if __name__ == "__main__":
    main()
