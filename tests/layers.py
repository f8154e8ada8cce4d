"""Fails on an #include that runs against the architecture. `./dev lint` runs it on the project's root."""

from __future__ import annotations

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from pathlib import Path, PurePosixPath

# From the bottom up. A folder may include those on earlier lines, but none on its own line or a later one.
LAYERS: list[list[str]] = [
    ["model/base"],
    ["model/dictionary", "model/part21", "model/tables"],
    ["model/authoring", "model/exchange", "model/sheets", "model/versioning"],
    ["model/formats", "model/merging", "model/rules"],
    ["model/parts"],
    ["model/document"],
    ["model/reports"],
    ["views/shared"],
    ["views/catalogue", "views/checking", "views/dictionary", "views/releases"],
    ["views/window"],
    ["app"],
]
HEIGHTS = {layer: height for height, line in enumerate(LAYERS) for layer in line}


@dataclass(frozen=True)
class Include:
    source: PurePosixPath
    line: int
    header: PurePosixPath

    def __str__(self) -> str:
        return f"{self.source}:{self.line}: includes {self.header}"


def layer_of(path: PurePosixPath) -> str | None:
    return next((str(folder) for folder in path.parents if str(folder) in HEIGHTS), None)


def includes_of(root: Path, source: PurePosixPath) -> Iterator[Include]:
    for number, line in enumerate((root / source).read_text(encoding="utf-8").splitlines(), 1):
        match = re.match(r'\s*#\s*include "([^"]+)"', line)
        if not match:
            continue
        for folder in (root / source.parent, root, root / "model"):
            if (folder / match[1]).is_file():
                header = (folder / match[1]).resolve().relative_to(root)
                yield Include(source, number, PurePosixPath(header.as_posix()))
                break


def faults_of_direction(includes: list[Include]) -> Iterator[str]:
    for include in includes:
        own, other = layer_of(include.source), layer_of(include.header)
        if own and own != other and (other is None or HEIGHTS[other] >= HEIGHTS[own]):
            yield f"{include}, but {own} may not depend on {other or include.header.parent}"


def faults_of_circles(includes: list[Include]) -> Iterator[str]:
    """The folders within a layer may use each other, but not in a circle. A folder and those inside it are one."""
    used: dict[PurePosixPath, dict[PurePosixPath, Include]] = defaultdict(dict)
    for include in includes:
        own, other = include.source.parent, include.header.parent
        if not own.is_relative_to(other) and not other.is_relative_to(own):
            used[own][other] = include
    try:
        TopologicalSorter(used).prepare()
    except CycleError as error:
        circle = error.args[1]
        for other, own in zip(circle, circle[1:]):
            yield f"{used[own][other]}, which is part of a circle of folders"


def main() -> int:
    root = Path(sys.argv[1]).resolve()
    files = [path for top in ("app", "model", "views") for path in sorted((root / top).rglob("*"))]
    sources = [PurePosixPath(path.relative_to(root).as_posix()) for path in files if path.suffix in (".cpp", ".h")]
    includes = [include for source in sources for include in includes_of(root, source)]
    faults = [f"{source}: is in no layer; add its folder to tests/layers.py" for source in sources if not layer_of(source)]
    faults += [*faults_of_direction(includes), *faults_of_circles(includes)]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
