"""Writes the tables `people` and `visits` for job.py. Usage: tables.py FOLDER"""

import random
import sys
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

# What one of the orders holds equal, and the other does not. To glibc, all Hangul ties.
NAMES = ["Müller", "MULLER", "Mueller", "Straße", "strasse", "de Luca", "De-Luca", "deluca", "Åsa"]
NAMES += [
    "A\u030asa",
    "Zoë",
    "zoe",
    "Æble",
    "aeble",
    "Łukasz",
    "Ёж",
    "еж",
    "김",
    "이",
    "山田",
    "😀",
]
ENDINGS = ["", "", " ", "-1", " 10", " 9", "'s", "é", "E"]


def write(folder: Path, rows: int) -> None:
    chance = random.Random(rows)
    names = [chance.choice(NAMES) + chance.choice(ENDINGS) for _ in range(rows - 3)]
    table = pa.table({"id": range(rows), "name": [None, "", *names, None]})
    folder.mkdir(parents=True)
    for part in range(4):
        quarter = table.slice(part * rows // 4, rows // 4)
        pq.write_table(quarter, folder / f"{part}.parquet", compression="gzip")


if __name__ == "__main__":
    write(Path(sys.argv[1], "people"), 2000)
    write(Path(sys.argv[1], "visits"), 400)
