"""Runs clang-tidy on those of the sources that it has not yet passed in their present state.

Usage: tidy.py BUILD_FOLDER JOBS SOURCE...
A pass leaves a stamp in the user's cache folder, where every checkout finds it.
"""

import functools
import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
STAMPS = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "shadelab" / "tidy"
TIDY = Path(shutil.which("clang-tidy") or "clang-tidy").resolve()


@functools.cache
def digest(file: Path) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest()


def files_read(database: Path, jobs: int) -> dict[Path, list[Path]]:
    """For each source, itself and all that it includes. One that cannot be preprocessed is left out."""
    scan = [str(TIDY.with_name("clang-scan-deps")), f"-compilation-database={database}", f"-j={jobs}"]
    rules = subprocess.run(scan, capture_output=True, text=True).stdout.replace("\\\n", " ").splitlines()
    result: dict[Path, list[Path]] = {}
    for rule in rules:
        files = [database.parent / word.replace("\\ ", " ") for word in re.findall(r"(?:\\ |\S)+", rule)[1:]]
        result.setdefault(files[0], []).extend(files)
    return result


def stamp_of(flags: list[str], files: list[Path]) -> Path:
    facts = flags + [f"{file} {digest(file)}" for file in [TIDY, ROOT / ".clang-tidy", *files]]
    return STAMPS / hashlib.sha256("\n".join(sorted(f.replace(str(ROOT), "") for f in facts)).encode()).hexdigest()


def passes(build: Path, source: Path, stamp: Path | None) -> bool:
    run = subprocess.run([str(TIDY), "-p", str(build), "--quiet", str(source)], capture_output=True, text=True)
    if run.returncode != 0:
        print(run.stdout + re.sub(r"\d+ warnings? generated\.\n", "", run.stderr), end="", flush=True)
    elif stamp:
        stamp.touch()
    return run.returncode == 0


def main() -> int:
    build, jobs = Path(sys.argv[1]).resolve(), int(sys.argv[2])
    database = build / "compile_commands.json"
    flags: dict[Path, list[str]] = {}
    for entry in json.loads(database.read_text()):
        flags.setdefault(Path(entry["file"]), []).append(entry["command"])
    read = files_read(database, jobs)

    due: dict[Path, Path | None] = {}
    for source in (Path(name).resolve() for name in sys.argv[3:]):
        if source not in flags:
            print(f"shadelab: clang-tidy skips {source}, which this system does not compile", file=sys.stderr)
            continue
        stamp = stamp_of(flags[source], read[source]) if source in read else None
        if not (stamp and stamp.exists()):
            due[source] = stamp
    print(f"shadelab: running clang-tidy on {len(due)} of {len(sys.argv) - 3} files", file=sys.stderr)
    STAMPS.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(jobs) as pool:
        results = list(pool.map(functools.partial(passes, build), due, due.values()))
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
