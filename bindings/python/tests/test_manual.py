"""Each example of docs/python.md runs by itself. That for Spark runs in conformance/python."""

import re
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[3] / "docs/python.md").read_text(encoding="utf-8")
EXAMPLES = [it for it in re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL) if "pyspark" not in it]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda it: it.splitlines()[0])
def test_example(example: str) -> None:
    assert "assert" in example
    exec(example, {"__name__": "__main__"})


def test_there_is_one_for_each_library() -> None:
    for library in ("polars", "pandas", "duckdb"):
        assert any(f"import {library}" in example for example in EXAMPLES)
