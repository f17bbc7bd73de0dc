"""Spark's answers in examples/spark are those of real servers, and the manual's recipe runs."""

import os
import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import pyarrow.parquet as pq
import pytest

CHECKOUT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("spark")
    printed = subprocess.check_output([CHECKOUT / "examples/spark/run", folder], text=True)
    assert "2 executors have the driver's fingerprints" in printed
    return folder


def rows(table: Path) -> list[tuple[object, ...]]:
    """The rows of a table's files, in the order of their names."""
    files = sorted(table.glob("*.parquet"))
    return [tuple(row.values()) for file in files for row in pq.read_table(file).to_pylist()]


def literal(value: object) -> str:
    return "NULL" if value is None else "'" + str(value).replace("'", "''") + "'"


@pytest.mark.parametrize(
    ("order", "server", "collation"),
    [("mysql", "mysql", "utf8mb4_0900_ai_ci"), ("glibc", "postgresql", '"default"')],
)
def test_the_answers_are_the_servers(
    request: pytest.FixtureRequest, folder: Path, order: str, server: str, collation: str
) -> None:
    query: Callable[[str], list[tuple[int, ...]]] = request.getfixturevalue(server)
    for table in ("people", "visits"):
        values = ", ".join(f"({number}, {literal(name)})" for number, name in rows(folder / table))
        query(f"CREATE TABLE {table} (id INT, name VARCHAR(40) COLLATE {collation})")
        query(f"INSERT INTO {table} VALUES {values}")

    # Spark puts nulls first, and PostgreSQL would not.
    in_order = query("SELECT id FROM people ORDER BY name IS NOT NULL, name, id")
    assert [row[:1] for row in rows(folder / order / "sorted")] == in_order
    groups = query("SELECT MIN(id), COUNT(*) FROM people GROUP BY name")
    assert sorted(rows(folder / order / "grouped")) == sorted(groups)
    pairs = query("SELECT people.id, visits.id FROM people JOIN visits USING (name)")
    assert sorted(rows(folder / order / "joined")) == sorted(pairs)
    assert len(pairs) > len(in_order) > len(groups) > 50


def test_the_recipe_of_the_manual(tmp_path: Path) -> None:
    page = (CHECKOUT / "docs/python.md").read_text(encoding="utf-8")
    (recipe,) = (
        it for it in re.findall(r"```python\n(.*?)```", page, re.DOTALL) if "pyspark" in it
    )
    environment = {
        "PYSPARK_PYTHON": sys.executable,
        "PYSPARK_SUBMIT_ARGS": "--master local[1] --conf spark.ui.enabled=false pyspark-shell",
        "JDK_JAVA_OPTIONS": "-XX:TieredStopAtLevel=1",
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME": "localhost",
    }
    line = [sys.executable, "-c", recipe]
    subprocess.run(line, cwd=tmp_path, env=os.environ | environment, check=True)
