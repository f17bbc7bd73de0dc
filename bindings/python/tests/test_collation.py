"""The calls on Python's own objects."""

import copy
import os
import pickle
import random
import subprocess
import sys
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

import icu
import pytest

from precollate import Collation, CollationError, CollationWarning

SWEDISH = Collation(locale="sv")
LOOSE = Collation(strength=1)


@pytest.mark.parametrize("tag", ["und", "sv", "cs", "fr-CA", "de-u-co-phonebk-ks-level1", "ja"])
@pytest.mark.parametrize("reverse", [False, True])
def test_it_sorts_as_icu_does_with_lone_surrogates_too(tag: str, reverse: bool) -> None:
    theirs = icu.Collator.createInstance(icu.Locale.forLanguageTag(tag))
    chance = random.Random(1)
    for letters in ["aAäåchéoô -1あア漢😀", "aä漢\ufffd\ue000\ud800\udbff", "az\udc00\udc80"]:
        words = ["".join(chance.choices(letters, k=chance.randrange(5))) for _ in range(300)]
        expected = sorted(words, key=theirs.getSortKey, reverse=reverse)
        ours = Collation(tag)
        assert ours.sorted(words, reverse=reverse) == expected
        assert [words[row] for row in ours.argsort(words, reverse=reverse)] == expected
        assert list(map(ours.compare, words, expected)) == list(
            map(theirs.compare, words, expected)
        )


def test_sorted_takes_any_iterable_and_a_key() -> None:
    towns = {"Åre": 1, "Ystad": 2}
    assert SWEDISH.sorted(iter(towns)) == ["Ystad", "Åre"]
    assert SWEDISH.sorted(towns.items(), key=lambda town: town[0]) == [("Ystad", 2), ("Åre", 1)]
    assert SWEDISH.sorted([]) == []
    with pytest.raises(ZeroDivisionError):
        SWEDISH.sorted([0], key=lambda number: str(1 / number))


@pytest.mark.parametrize("odd", ["", "\0", "a\0b", "\ud800", b"\xff", "😀"])
def test_one_odd_text_leaves_the_others_as_they_are(odd: str | bytes) -> None:
    words: list[str | bytes] = [f"å{number}" for number in range(300)]
    words.insert(150, odd)
    assert SWEDISH.keys(words) == [SWEDISH.key(word) for word in words]
    assert SWEDISH.sorted(words) == sorted(words, key=SWEDISH.key)


def test_none_is_null_in_a_list() -> None:
    rows = [None, "b", None, "a"]
    assert SWEDISH.keys(rows) == [None, SWEDISH.key("b"), None, SWEDISH.key("a")]
    assert SWEDISH.argsort(rows) == [3, 1, 0, 2]
    assert SWEDISH.argsort(rows, reverse=True, nulls_first=True) == [0, 2, 1, 3]


def test_bytes_are_utf8_to_a_locale() -> None:
    assert SWEDISH.key("å".encode()) == SWEDISH.key("å")
    assert SWEDISH.compare(b"a\xff", "a\ufffd") == 0


def test_a_sql_collation_converts_str_and_takes_bytes_as_stored() -> None:
    latin1 = Collation(mysql="latin1_swedish_ci")
    assert latin1.key("Åsa") == latin1.key(b"\xc5sa") > latin1.key("Zoe")
    for text in ["åł", "å\ud800"]:
        with pytest.raises(UnicodeEncodeError, match=r"'latin1' codec .* in position 1"):
            latin1.key(text)
    utf8 = Collation(mysql="utf8mb4_bin")
    assert utf8.sorted(["\ue000", "\udc80", "\ud7ff"]) == ["\ud7ff", "\udc80", "\ue000"]


def test_under_glibc_the_name_of_a_file_sorts_as_its_bytes() -> None:
    names = [b"a\xff", b"a\xc3\xa4", b"a\x80"]
    plain = Collation(glibc="C")
    assert plain.keys(map(os.fsdecode, names)) == plain.keys(names)
    assert plain.compare("\ud800", b"\xed\xa0\x80") == 0


def test_a_search_counts_characters() -> None:
    assert LOOSE.find("😀 Große Straße", "STRASSE") == (8, 14)
    assert LOOSE.find("Große", "gros") is None
    assert LOOSE.find_all("é\ud800\udc00e😀É", "e") == [(0, 1), (3, 4), (5, 6)]
    assert LOOSE.contains("café noir", "E N")
    assert (LOOSE.starts_with("Émile", "em"), LOOSE.starts_with("Émile", "le")) == (True, False)
    assert (LOOSE.ends_with("Émile", "em"), LOOSE.ends_with("Émile", "le")) == (False, True)
    assert Collation(match_boundaries="whole-word").find("cats cat", "cat") == (5, 8)


def test_like_and_weight_strings() -> None:
    server = Collation(mysql="utf8mb4_unicode_ci")
    assert server.like("Übung 100%", r"u_ung%\%")
    assert server.like("a_b", "a|_b", escape="|")
    assert not server.like("axb", "a|_b", escape="|")
    assert (server.like("ß", "ss"), LOOSE.like("ß", "ss")) == (False, True)
    assert server.weight_string("ß" * 200) == bytes.fromhex("0FEA0FEA") * 200
    with pytest.raises(CollationError, match="more than one character"):
        server.like("a", "a", escape="||")


def test_headings_are_the_languages() -> None:
    assert SWEDISH.headings[-5:] == ["Z", "Å", "Ä", "Ö", "…"]
    assert SWEDISH.heading("ängel") == "Ä"
    assert Collation("de", heading_letters=["S", "Sch*"]).heading("Schiller") == "Sch"


@pytest.mark.parametrize(
    ("arguments", "kind", "message"),
    [
        ({"locale": "svv"}, CollationError, "svv"),
        ({"rules": "&z < a\n&b <"}, CollationError, "<rules>:2:"),
        ({"rules_file": "absent.txt"}, CollationError, "absent.txt"),
        ({"mysql": "binary", "strength": 1}, CollationError, "binary|SQL"),
        ({"mysql": "binary", "rules": "&z < a"}, CollationError, "binary|SQL"),
        ({"locale": "sv", "mysql": "binary"}, CollationError, "`locale` or `mysql`"),
        ({"strength": 0}, CollationError, "one of 1, 2, 3, 4, identical"),
        ({"strenght": None}, TypeError, "unexpected keyword argument 'strenght'"),
        ({"numeric": "no"}, TypeError, "True or False"),
        ({"reorder": "Grek"}, TypeError, "a list of str"),
        ({"rules": Path("rules.txt")}, TypeError, "rules_file"),
    ],
)
def test_bad_arguments_are_refused(arguments: dict[str, Any], kind: type, message: str) -> None:
    with pytest.raises(kind, match=message):
        Collation(**arguments)


@pytest.mark.parametrize("value", [None, 1, float("nan"), bytearray(b"a")])
def test_only_str_and_bytes_are_texts(value: Any) -> None:  # noqa: ANN401
    with pytest.raises(TypeError, match="expected str or bytes"):
        SWEDISH.sorted(["a", value])


def test_a_call_of_another_kind_is_refused() -> None:
    plain = Collation(glibc="C")
    for call in (plain.like, plain.find):
        with pytest.raises(CollationError):
            call("a", "a")
    with pytest.raises(CollationError, match="use `key`"):
        SWEDISH.weight_string("a")


def test_a_doubtful_collation_gets_a_warning_at_the_callers_line() -> None:
    with pytest.warns(CollationWarning, match="`keep` drops") as caught:
        Collation("sv", keep="[a-z]")
    assert caught[0].filename == __file__


def test_it_pickles() -> None:
    for collation in (SWEDISH, Collation(mysql=8), Collation(reorder=["Grek"], strength=2)):
        assert pickle.loads(pickle.dumps(collation)) == copy.deepcopy(collation) == collation
    assert len({SWEDISH, Collation("sv"), LOOSE}) == 2
    assert repr(Collation("sv", strength="secondary")) == "Collation(locale='sv', strength='2')"
    assert pickle.loads(pickle.dumps(SWEDISH.key))("å") == SWEDISH.key("å")
    assert isinstance(pickle.loads(pickle.dumps(CollationError("x"))), CollationError)


def test_a_pickle_never_comes_back_as_another_order(tmp_path: Path) -> None:
    rules = tmp_path / "rules.txt"
    rules.write_text("&z < a")
    pickled = pickle.dumps(Collation(rules_file=rules))
    rules.write_text("&y < a")
    with pytest.raises(CollationError, match="another order here"):
        pickle.loads(pickled)


@pytest.mark.parametrize("work", [SWEDISH.sorted, SWEDISH.keys, lambda it: LOOSE.key("".join(it))])
def test_other_threads_run_during_long_work(work: Callable[[list[str]], object]) -> None:
    words, go, ran = ["räksmörgås"] * 20_000, threading.Event(), []

    def other() -> None:
        go.wait()
        ran.append(True)

    thread, interval = threading.Thread(target=other), sys.getswitchinterval()
    # Python itself now never hands the GIL over.
    sys.setswitchinterval(1000)
    try:
        thread.start()
        go.set()
        assert any(work(words) and ran for _ in range(500))
    finally:
        sys.setswitchinterval(interval)
        thread.join()


def test_importing_it_imports_nothing_else() -> None:
    script = (
        "import sys; before = set(sys.modules); import precollate;"
        "precollate.Collation('sv').compare('a', 'b'); print(*sorted(set(sys.modules) - before))"
    )
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert printed.split() == ["precollate", "precollate._native"]
