"""Usage: record.py PROGRAM SOURCE FOLDER. Writes a release's fixtures with its own program."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

# For people, or a measure of the search's work.
NOT_PROMISED = ("text", "reason", "states")
WRITTEN = {
    "new": "lockstep new /dev/stdout",
    "worst": "lockstep worst five-jobs -p pip --job J1",
    "witness": "lockstep verify contention --shorter --step 0.5 --witness J1",
    "generated": "lockstep generate --seed 5 --show transitive",
}
EACH_FILE = ["run {} --format csv", "run {} --format csv --table jobs --check"]
IN_TURN = ["run {} --format json --until 12", "analyze {} --format json --check",
           "verify {} --step 0.5 --format json --check", "anomalies {} --format json",
           "compare {} --protocols pip,freertos,threadx --format json", "verify {} --check",
           "run {} -p zephyr-2025 --format csv", "run {} -p zephyr-2026 --format csv"]
OTHERS = [
    "protocols | cut -d ' ' -f 1 | head -n 12",
    "run five-jobs --theme light --waits --format svg", "run five-jobs --worksheet --format tikz",
    "compare anomaly --format svg", "convert five-jobs -p freertos", "run edf -p threadx",
    "verify contention --shorter --check", "verify deadlock --shorter --deadlock",
    "verify contention --shorter --witness J1 --of earliest",
    "verify contention --shorter --witness J1 --of blocking", "verify five-jobs --step 0",
    *(f"generate --seed {seed} --jobs {3 + seed % 4} -p {protocol} | grep -E '^(protocol:|  - )'"
      for seed, protocol in enumerate("none pip pcp srp icpp freertos threadx".split())),
]


def promised(value):
    if isinstance(value, dict):
        return {key: promised(part) for key, part in value.items() if key not in NOT_PROMISED}
    return [promised(part) for part in value] if isinstance(value, list) else value


def main():
    program, source, folder = (Path(word).resolve() for word in sys.argv[1:])

    def shell(command):
        return subprocess.run(["sh", "-c", f'lockstep() {{ "$0" "$@"; }}; {command}', program],
                              cwd=folder, capture_output=True, text=True, check=False)

    def record(words):
        done = shell(f"lockstep {words}")
        output = done.stdout if "csv" in words or "|" in words else None
        if "json" in words and done.stdout:
            output = promised(json.loads(done.stdout))
        return {"command": f"lockstep {words}", "status": done.returncode, "output": output}

    for part in ("files", "converted"):
        (folder / part).mkdir(parents=True)
    for file in [*source.glob("examples/*.yaml"), *source.glob("tests/import/*.[xct][msx][lvt]")]:
        shutil.copy(file, folder / "files")
    for name, command in WRITTEN.items():
        (folder / f"files/{name}.yaml").write_text(shell(command).stdout)
    commands = list(OTHERS)
    for number, file in enumerate(sorted((folder / "files").iterdir())):
        (folder / "converted" / file.name).write_text(
            shell(f"lockstep convert files/{file.name}").stdout)
        commands += [words.format(f"files/{file.name}")
                     for words in [*EACH_FILE, IN_TURN[number % len(IN_TURN)]]]
    lessons = [line.split()[0] for line in shell("lockstep list").stdout.splitlines()]
    commands += [f"run {lesson} --format summary" for lesson in lessons]
    (folder / "commands.jsonl").write_text("".join(
        json.dumps(record(words), separators=(",", ":")) + "\n" for words in commands))


if __name__ == "__main__":
    main()
