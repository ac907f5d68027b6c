"""Usage: assemble.py WORK-FOLDER PAGE. Puts the program, its script and the licences together."""

import base64
import gzip
import html
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOURCES = ROOT / "tui/host/browser"
MOST_BYTES = 3_000_000


def licences(work: Path) -> str:
    documents = Path("/usr/share/doc")
    files = {
        "lockstep": ROOT / "LICENSE",
        "libyaml": work / "libyaml/License",
        "expat": next((work / "expat").rglob("xmlparse.c")).parent.parent / "COPYING",
        "utf8proc": work / "utf8proc/LICENSE.md",
        "libcyaml, of which only the header is used": documents / "libcyaml-dev/copyright",
        "musl": Path("/usr/share/emscripten/system/lib/libc/musl/COPYRIGHT"),
        "Emscripten, of which only the runtime is used": documents / "emscripten/copyright",
    }
    return "".join(f"<details><summary>{name}</summary><pre>{html.escape(file.read_text())}</pre>"
                   "</details>\n" for name, file in files.items())


def script(file: Path) -> str:
    text = file.read_text()
    if re.search("</script|<!--", text, re.IGNORECASE):
        raise SystemExit(f"{file} cannot stand inside a page.")
    return text


def main() -> None:
    work, page = map(Path, sys.argv[1:])
    program = gzip.compress((work / "program/lockstep.wasm").read_bytes(), mtime=0)
    parts = {
        "STYLE": (SOURCES / "page.css").read_text(),
        "LICENCES": licences(work),
        "PROGRAM": base64.b64encode(program).decode(),
        "RUNTIME": script(work / "program/lockstep.js"),
        "HOST": script(work / "host.js"),
    }
    text = re.sub("@([A-Z]+)@", lambda found: parts[found[1]], (SOURCES / "page.html").read_text())
    if len(text.encode()) > MOST_BYTES:
        raise SystemExit(f"The page has {len(text.encode())} bytes, and may have {MOST_BYTES}.")
    page.write_text(text)


if __name__ == "__main__":
    main()
