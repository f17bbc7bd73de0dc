"""Measures the package beside PyICU and beside Rust. `bindings/python/check bench` runs it.

Each figure is the least CPU time of several turns, and the rivals take their turns alternately.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from collections import deque
from collections.abc import Callable
from pathlib import Path

import icu
import pyarrow as pa

from precollate import Collation

TURNS = 5
# As many as `column-bench` takes in each of its turns.
ROUNDS = 5
TITLES = ["sorted", "PyICU", "key", "PyICU", "column", "Rust"]
STARTING = """\
import time
start = time.process_time_ns()
import precollate
precollate.Collation("sv").compare("z", "ä")
print(time.process_time_ns() - start)
"""


def timed(work: Callable[[], object], rounds: int = 1) -> int:
    def once() -> int:
        start = time.process_time_ns()
        work()
        return time.process_time_ns() - start

    return min(once() for _ in range(rounds))


def measure(corpus: Path, rust: str, pack: Path) -> list[float]:
    """The times that TITLES names, in ns a string."""
    tag, text = corpus.stem, corpus.read_text(encoding="utf-8")
    generate = ["generate", "--pack", "--locale", tag, "--name", "X", "-o", str(pack)]
    subprocess.run([sys.executable, "-m", "precollate", *generate], check=True)
    ours, theirs = Collation(tag), icu.Collator.createInstance(icu.Locale(tag))
    column = pa.array(text.splitlines())

    def on_new_strings(work: Callable[[list[str]], object]) -> int:
        # Python keeps the UTF-8 of a string once we have asked for it, which would flatter us.
        words = text.splitlines()
        return timed(lambda: work(words))

    def turn() -> list[int]:
        return [
            on_new_strings(ours.sorted),
            on_new_strings(lambda words: sorted(words, key=theirs.getSortKey)),
            on_new_strings(lambda words: deque(map(ours.key, words), 0)),
            on_new_strings(lambda words: deque(map(theirs.getSortKey, words), 0)),
            timed(lambda: ours.keys(column), ROUNDS),
            int(subprocess.check_output([rust, pack, "X", corpus])),
        ]

    turns = [turn() for _ in range(TURNS)]
    return [min(times) / len(column) for times in zip(*turns, strict=True)]


def show(name: str, times: list[float]) -> None:
    ratios = [times[1] / times[0], times[3] / times[2], times[4] / times[5]]
    print(f"{name:6}", *(f"{it:7.0f}" for it in times), *(f"{it:13.2f}" for it in ratios))


def main() -> None:
    rust, corpora = sys.argv[1:]
    ratios = ["PyICU/sorted", "PyICU/key", "column/Rust"]
    print("ns    ", *(f"{it:>7}" for it in TITLES), *(f"{it:>13}" for it in ratios))
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for corpus in sorted(Path(corpora).glob("*.txt")):
            rows.append(measure(corpus, rust, Path(folder, "corpus.pack")))
            show(corpus.stem, rows[-1])
    show("mean", [statistics.geometric_mean(times) for times in zip(*rows, strict=True)])
    starts = [int(subprocess.check_output([sys.executable, "-c", STARTING])) for _ in range(TURNS)]
    print(f"Importing and comparing once takes {statistics.median(starts) / 1e6:.1f} ms.")


if __name__ == "__main__":
    main()
