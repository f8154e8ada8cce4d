"""Measures the release build against its targets. It asserts nothing; docs/performance.md has the method."""

from __future__ import annotations

import argparse
import multiprocessing
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from inputs import INPUTS

Command = Sequence[str | Path]

FIRST_CLASS = "K000000"
PEER = "web-ifc@0.0.81"
SHAPES = ("chain", "siblings", "root-properties", "long-list", "faulty")
GROUPS = ("usual", "exchange", "shapes", "tenfold")


@dataclass(frozen=True)
class Usage:
    milliseconds: float
    megabytes: float


def row(label: str, value: float, unit: str, limit: float | None = None) -> None:
    verdict = "" if limit is None else f"{limit:8.4g}  {'holds' if value <= limit else 'MISSES'}"
    print(f"  {label:<52}{value:9.{2 if unit == 'x' else 0}f} {unit:<3}{verdict}", flush=True)


def run_once(command: Command) -> Usage:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    # 1 only says that there are findings.
    if process.returncode not in (0, 1):
        sys.exit(f"{' '.join(map(str, command))} ended with {process.returncode}.")
    return Usage((time.perf_counter() - start) * 1000, usage.ru_maxrss * 1024 / 1e6)


def in_own_process(work: Callable[..., None], *paths: Path) -> None:
    """Linux starts a child's peak memory at that of its parent, so this process has to stay small."""
    process = multiprocessing.Process(target=work, args=paths)
    process.start()
    process.join()
    if process.exitcode != 0:
        paths[-1].unlink(missing_ok=True)
        sys.exit(f"{paths[-1]} could not be written.")


def write_as_ifc(path: Path, copy: Path) -> None:
    text = path.read_bytes()
    start = text.find(b"FILE_SCHEMA")
    copy.write_bytes(text[:start] + b"FILE_SCHEMA(('IFC4'))" + text[text.find(b";", start):])


class Bench:
    def __init__(self, build: Path, runs: int) -> None:
        self.plib, self.window = build / "bin" / "plib", build / "tests" / "plib_bench"
        self.folder, self.runs = build / "bench", runs
        self.folder.mkdir(exist_ok=True)
        self.has_peer = self.install_peer()

    def install_peer(self) -> bool:
        if (self.folder / "node_modules" / "web-ifc").is_dir():
            return True
        if shutil.which("npm") and subprocess.call(["npm", "install", "--silent", "--prefix", self.folder, PEER]) == 0:
            return True
        print(f"{PEER} could not be installed, so it is not timed.")
        return False

    def input(self, name: str) -> Path:
        path = self.folder / f"{name}.p21"
        if not path.exists() or path.stat().st_mtime < Path(__file__).with_name("inputs.py").stat().st_mtime:
            in_own_process(INPUTS[name], path)
        return path

    def medians(self, *commands: Command) -> list[Usage]:
        """The commands take turns, so that a busy spell of the machine falls on all of them."""
        rounds = [[run_once(command) for command in commands] for _ in range(self.runs)]
        return [Usage(statistics.median(run.milliseconds for run in runs), max(run.megabytes for run in runs))
                for runs in zip(*rounds)]

    def check(self, path: Path, is_large: bool) -> None:
        size = path.stat().st_size / 1e6
        print(f"{path.name}, {size:.1f} MB")
        commands: list[Command] = [[self.plib, "check", path]]
        copy = self.folder / "peer.ifc"
        if is_large and self.has_peer:
            in_own_process(write_as_ifc, path, copy)
            commands.append(["node", Path(__file__).with_name("peer.js"), copy])
        ours, *peers = self.medians(*commands)
        copy.unlink(missing_ok=True)
        row("plib check", ours.milliseconds, "ms")
        for peer in peers:
            row("web-ifc, only opening", peer.milliseconds, "ms")
            row("plib check / web-ifc", ours.milliseconds / peer.milliseconds, "x", 0.5)
        row("peak memory", ours.megabytes, "MB")
        if is_large:
            row("peak memory / file", ours.megabytes / size, "x", 5)

    def in_window(self, path: Path) -> None:
        with tempfile.TemporaryDirectory(dir=self.folder) as folder:
            # It saves what it edits, so it gets a copy.
            copy = shutil.copyfile(path, Path(folder, path.name))
            (launch,) = self.medians([self.window, "--open", copy])
            row("window usable, from launch", launch.milliseconds, "ms", 300 if path.stat().st_size < 5e6 else 1500)
            lines = subprocess.run([self.window, copy], stdout=subprocess.PIPE, text=True, check=True).stdout
        for label, milliseconds, limit in (line.split("\t") for line in lines.splitlines()):
            row(label, float(milliseconds), "ms", float(limit))

    def file(self, path: Path, is_large: bool) -> None:
        self.check(path, is_large)
        self.in_window(path)

    def diff(self, older: Path, newer: Path) -> None:
        print(f"{older.name} against {newer.name}")
        diff, check = self.medians([self.plib, "diff", older, newer], [self.plib, "check", older])
        row("plib diff", diff.milliseconds, "ms")
        row("plib diff / plib check", diff.milliseconds / check.milliseconds, "x", 2.5)

    def import_parts(self, suffix: str) -> None:
        with tempfile.TemporaryDirectory(dir=self.folder) as folder:
            table, result = Path(folder, f"parts.{suffix}"), Path(folder, "result.p21")
            print(f"the parts of catalogue.p21 as {table.name}")
            out, into = self.medians([self.plib, "parts", "export", self.input("catalogue"), FIRST_CLASS, table],
                                     [self.plib, "parts", "import", self.input("one-part"), FIRST_CLASS, table,
                                      "-o", result])
            if not result.exists():
                sys.exit("The parts were not imported.")
        row("plib parts export", out.milliseconds, "ms")
        row("plib parts import, all of them new", into.milliseconds, "ms", 5000)

    def ontoml(self) -> None:
        with tempfile.TemporaryDirectory(dir=self.folder) as folder:
            part21, xml = self.input("dictionary"), Path(folder, "dictionary.xml")
            subprocess.run([self.plib, "convert", part21, xml], capture_output=True, check=True)
            print(f"{xml.name}, {xml.stat().st_size / 1e6:.1f} MB")
            growth = xml.stat().st_size / part21.stat().st_size
            openers: dict[str, Command] = {"window usable": [self.window, "--open"], "plib check": [self.plib, "check"],
                                           "plib info": [self.plib, "info"]}
            for label, opener in openers.items():
                usual, ours = self.medians([*opener, part21], [*opener, xml])
                row(label, ours.milliseconds, "ms")
                row("  for a megabyte / Part 21's", ours.milliseconds / usual.milliseconds / growth, "x", 3)
        row("peak memory of plib info", ours.megabytes, "MB")

    def tenfold(self, name: str) -> None:
        paths = self.input(name), self.input(f"{name}-x10")
        print(f"{paths[1].name}, {paths[1].stat().st_size / 1e6:.1f} MB")
        usual, large = self.medians(*([self.plib, "check", path] for path in paths))
        row("plib check", large.milliseconds, "ms")
        row("time / that of the usual size", large.milliseconds / usual.milliseconds, "x", 12)
        row("peak memory / that of the usual size", large.megabytes / usual.megabytes, "x", 12)

    def group(self, name: str) -> None:
        if name == "usual":
            self.file(self.input("small"), False)
            self.file(self.input("dictionary"), True)
            self.diff(self.input("dictionary"), self.input("reworded"))
            self.file(self.input("catalogue"), True)
        elif name == "exchange":
            self.import_parts("csv")
            self.import_parts("xlsx")
            self.ontoml()
        elif name == "shapes":
            for shape in SHAPES:
                self.file(self.input(shape), False)
        else:
            self.tenfold("dictionary")
            self.tenfold("catalogue")


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="Part 21 files, in place of its own inputs")
    parser.add_argument("--only", choices=GROUPS, help="one group of its own inputs")
    parser.add_argument("--runs", type=int, default=5, help="of each whole process (default: 5)")
    parser.add_argument("--build", type=Path, default=Path(__file__).parents[2] / "build", help="the build folder")
    arguments = parser.parse_args()
    for path in arguments.files:
        if not path.is_file():
            parser.error(f"there is no file {path}")
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    bench = Bench(arguments.build.resolve(), max(1, arguments.runs))
    for path in arguments.files:
        bench.file(path, path.stat().st_size > 30e6)
    if not arguments.files:
        for group in [arguments.only] if arguments.only else GROUPS:
            bench.group(group)


if __name__ == "__main__":
    main()
