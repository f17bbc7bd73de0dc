"""Arrow's columns give what lists of the same values give."""

import gc
import struct
from typing import Any

import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

from precollate import Collation

SWEDISH = Collation("sv", strength=2)
LATIN1 = Collation(mysql="latin1_swedish_ci")
# A view holds up to 12 bytes itself.
WORDS = ["Åre", None, "", "twelve bytes", "thirteen byte", "åre", "Ystad", None, "ö" * 400] * 3
TYPES = [pa.string(), pa.large_string(), pa.string_view()]
TYPES += [pa.binary(), pa.large_binary(), pa.binary_view()]
INDEXES = [pa.int8(), pa.uint16(), pa.int32(), pa.uint64()]


def check(collation: Collation, column: Any, values: list[Any]) -> None:  # noqa: ANN401
    keys = pa.array(collation.keys(column))
    keys.validate(full=True)
    assert keys.type == pa.large_binary()
    assert keys.to_pylist() == [None if it is None else collation.key(it) for it in values]
    for reverse in (False, True):
        present = [row for row, value in enumerate(values) if value is not None]
        present.sort(key=lambda row: collation.key(values[row]), reverse=reverse)
        nulls = [row for row, value in enumerate(values) if value is None]
        assert pa.array(collation.argsort(column, reverse=reverse)).to_pylist() == present + nulls


def shapes(array: pa.Array) -> list[Any]:
    chunked = pa.chunked_array([array[9:20], array[:0], array[2:7]])
    return [array, array[3:], array[11:13], array[:0], chunked, pa.chunked_array([], array.type)]


@pytest.mark.parametrize("collation", [SWEDISH, LATIN1], ids=repr)
@pytest.mark.parametrize("kind", TYPES, ids=str)
def test_every_type_of_text(collation: Collation, kind: pa.DataType) -> None:
    for words in (WORDS, [word or "" for word in WORDS]):
        for column in shapes(pa.array(words, kind)):
            check(collation, column, column.to_pylist())


@pytest.mark.parametrize("index", INDEXES, ids=str)
@pytest.mark.parametrize("kind", TYPES[:3], ids=str)
def test_dictionaries(index: pa.DataType, kind: pa.DataType) -> None:
    indexes = pa.array([5, None, 0, 7, 3, 3, 1, 4] * 3, index)
    for column in shapes(pa.DictionaryArray.from_arrays(indexes, pa.array(WORDS, kind)[1:])):
        check(SWEDISH, column, column.to_pylist())
        check(LATIN1, column, column.to_pylist())


def test_views_into_several_buffers() -> None:
    parts = [pa.array([letter * 20, letter], pa.string_view()) for letter in "öza"]
    column = pa.concat_arrays(parts)
    assert len(column.buffers()) > 3
    check(SWEDISH, column, column.to_pylist())


def test_a_column_of_the_null_type() -> None:
    check(SWEDISH, pa.nulls(3), [None] * 3)


def test_the_columns_of_polars_and_pandas() -> None:
    series = pl.Series(WORDS)
    check(SWEDISH, series, WORDS)
    check(SWEDISH, series.cast(pl.Categorical)[2:], WORDS[2:])
    for dtype in ("string", "object", "category"):
        check(SWEDISH, pd.Series(WORDS, dtype=dtype), WORDS)
    assert pl.Series(SWEDISH.keys(series)).to_list() == SWEDISH.keys(WORDS)


def test_a_result_can_be_read_without_arrow_and_taken_twice() -> None:
    keys = SWEDISH.keys(pa.array(WORDS))
    assert list(keys) == keys.to_pylist() == SWEDISH.keys(WORDS)
    assert (len(keys), keys[1], keys[-1]) == (len(WORDS), None, SWEDISH.key("ö" * 400))
    with pytest.raises(IndexError):
        keys[len(WORDS)]
    first, second = pa.array(keys), pa.array(keys)
    del keys, first
    gc.collect()
    assert second.to_pylist() == SWEDISH.keys(WORDS)


def test_what_was_taken_is_released() -> None:
    gc.collect()
    before = pa.total_allocated_bytes()
    SWEDISH.keys(pa.array(WORDS))
    SWEDISH.argsort(pa.chunked_array([WORDS, WORDS]))
    with pytest.raises(TypeError):
        SWEDISH.keys(pa.array([1, 2]))
    assert pa.total_allocated_bytes() == before


@pytest.mark.parametrize(
    ("column", "advice"),
    [
        (pa.array([1]), "pass a column of strings"),
        (pa.array([1]).dictionary_encode(), "pass a column of strings"),
        (pa.array([["a"]]), "pass a column of strings"),
        (pa.table({"name": ["a"]}), "pass one column"),
        ("abc", "pass a list"),
        (7, "pass a list"),
        ([7], "expected str or bytes"),
    ],
)
def test_anything_else_is_told_what_to_pass(column: Any, advice: str) -> None:  # noqa: ANN401
    for call in (SWEDISH.keys, SWEDISH.argsort):
        with pytest.raises(TypeError, match=advice):
            call(column)


def test_a_character_that_the_set_lacks_is_an_error() -> None:
    with pytest.raises(UnicodeEncodeError):
        LATIN1.keys(pa.array(["a", "Łódź"]))


def test_offsets_and_indexes_that_lead_nowhere_are_errors() -> None:
    offsets = pa.py_buffer(struct.pack("=3i", 0, 9, 2))
    falling = pa.Array.from_buffers(pa.string(), 2, [None, offsets, pa.py_buffer(b"ab")])
    beyond = pa.DictionaryArray.from_arrays(pa.array([0, 1]), pa.array(["a"]), safe=False)
    for column in (falling, beyond):
        for call in (SWEDISH.keys, SWEDISH.argsort):
            with pytest.raises(ValueError, match="malformed"):
                call(column)
