"""The command in the wheel, and that the library answers as it does."""

import shutil
import signal
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest

from precollate import Collation, CollationError, __version__

Command = Callable[..., str]

CHECKOUT = Path(__file__).parents[3]
LOCALES = str(CHECKOUT / "codegen/tests/glibc/locales")
INDEX_XML = str(CHECKOUT / "examples/phone-numbers/Index.xml")
LATIN = (
    "",
    "a",
    "A",
    "a ",
    "a-b",
    "a$",
    "ä",
    "Åre",
    "côte",
    "coté",
    "ch",
    "ß",
    "x9",
    "x10",
    "é" * 300,
)
WORDS = (*LATIN, "Ωμέγα", "ёж", "あ", "ア", "漢字", "한", "😀", "a\u0308")

# Each argument is also the command's flag, but for these.
FLAGS = {"rules": "rule-text", "collation_type": "type"}
COLLATIONS: list[dict[str, Any]] = [
    {},
    {"locale": "C"},
    {"locale": "sv_SE.UTF-8", "strength": 2, "numeric": True, "backwards": True},
    {"locale": "de-u-co-phonebk-ks-level1", "strength": 4, "alternate": "shifted"},
    {"locale": "da", "case_first": "lower", "case_level": True},
    {"locale": "th", "max_variable": "currency", "strength": "identical"},
    {"locale": "en-u-kr-grek"},
    {"locale": "de", "collation_type": "phonebook", "reorder": ["Cyrl", "Grek"]},
    {"locale": "sv", "rules": "&z < ch", "keep": "[[:Latn:][:P:][:Nd:][:Zs:]]"},
    {"rules": "&c < ch", "optimize_for_size": True, "implicit_han": True},
    {"alphabet": "b a ch", "alternate": "shifted", "variable_top": "$"},
    {"ducet": True},
    {"mysql": "utf8mb4_0900_ai_ci"},
    {"mysql": "gb18030_chinese_ci"},
    {"mysql": 8},
    {"mariadb": "utf16_general_ci"},
    {"mysql": "utf8mb4_phone_ci", "index_xml": INDEX_XML},
    {"glibc": "xx_XX", "glibc_locales": LOCALES},
]


@pytest.fixture(scope="session")
def program() -> str:
    """The command that was installed with the package."""
    found = shutil.which("precollate", path=Path(sys.executable).parent)
    assert found
    return found


@pytest.fixture(scope="session")
def command(program: str) -> Command:
    """Runs the command on some lines, and returns what it prints."""

    def run(*arguments: str | Path, lines: tuple[str, ...] = ()) -> str:
        text = "".join(f"{line}\n" for line in lines)
        return subprocess.check_output([program, *arguments], input=text, encoding="utf-8")

    return run


def flags(arguments: dict[str, Any]) -> list[str]:
    def flag(name: str, value: object) -> str:
        name = FLAGS.get(name, name).replace("_", "-")
        value = ",".join(value) if isinstance(value, list) else value
        return f"--{name}" if value is True else f"--{name}={value}"

    return [flag(name, value) for name, value in arguments.items()]


@pytest.mark.parametrize("arguments", COLLATIONS, ids=lambda it: " ".join(flags(it))[:60])
def test_keys_and_order_are_the_commands(command: Command, arguments: dict[str, Any]) -> None:
    collation = Collation(**arguments)
    words = LATIN if arguments.get("mysql") == 8 else WORDS
    printed = command("key", "--sort-key", *flags(arguments), lines=words)
    keys = [bytes.fromhex(line) for line in printed.splitlines()]
    assert [collation.key(word) for word in words] == collation.keys(words) == keys
    key = dict(zip(words, keys, strict=True))
    assert collation.sorted(words) == sorted(words, key=key.__getitem__)
    for a in words:
        for b in words:
            assert collation.compare(a, b) == (key[a] > key[b]) - (key[a] < key[b])


@pytest.mark.parametrize(
    "tag", ["nb", "en-GB", "fr-CA", "es@collation=traditional", "ja", "sv-u-kn"]
)
def test_a_ready_made_locale_is_the_compiled_one(tag: str) -> None:
    # Only the compiler takes `normalization`, which changes nothing.
    assert Collation(tag).fingerprint == Collation(tag, normalization=True).fingerprint


def test_lone_surrogates_have_the_commands_keys(command: Command) -> None:
    printed = command("key", "--hex", lines=("0061 D800", "DFFF 0062"))
    assert [bytes.fromhex(it) for it in printed.split()] == Collation().keys(["a\ud800", "\udfffb"])


def test_explain_gives_what_the_command_prints(command: Command) -> None:
    explained = Collation("cs").explain("chata", "hrad")
    assert explained == command("explain", "--locale", "cs", "chata", "hrad")
    assert "A > B by the primary weights" in explained


def test_a_pack_of_the_command_can_be_loaded(command: Command, tmp_path: Path) -> None:
    pack = tmp_path / "sv.pack"
    command("generate", "--pack", "--locale", "sv", "--name", "SV", "-o", pack)
    loaded = Collation("sv-FI", pack=pack, strength=1)
    assert loaded.fingerprint == Collation("sv", strength=1).fingerprint
    with pytest.raises(CollationError, match="no collation for `cs`"):
        Collation("cs", pack=pack)
    with pytest.raises(CollationError, match="from a pack"):
        Collation("sv", pack=pack, rules="&z < a")
    pack.write_bytes(pack.read_bytes()[:-9])
    with pytest.raises(CollationError, match=r"sv\.pack"):
        Collation("sv", pack=pack)


def test_it_generates_c_without_rust(program: str, tmp_path: Path) -> None:
    line = [program, "generate", "--c-source", "--locale", "sv", "--name", "SV", "-o", "sv.h"]
    subprocess.run(line, cwd=tmp_path, env={"PATH": ""}, check=True)
    assert "sv.h" in (tmp_path / "sv.c").read_text(encoding="utf-8")


def test_it_has_the_version_of_the_crates(command: Command) -> None:
    assert command("--version") == f"precollate {__version__}\n"


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["sort", "--mysql", "binary", "-t=", "-k2", "-c"], 0, ""),
        (["sort", "--mysql", "binary", "-c"], 1, "a=2"),
        (["sort", "--locale", "svv"], 2, "svv"),
        (["sort", "-S", "1G"], 2, "sorted in memory"),
    ],
)
def test_the_exit_status_is_passed_on(arguments: list[str], status: int, said: str) -> None:
    line = [sys.executable, "-m", "precollate", *arguments]
    done = subprocess.run(line, input="b=1\na=2\n", capture_output=True, text=True, check=False)
    assert done.returncode == status
    assert said in done.stderr


def test_ctrl_c_ends_it(program: str) -> None:
    def heed_interrupts() -> None:
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    line, pipe = [program, "sort", "--mysql", "binary"], subprocess.PIPE
    with subprocess.Popen(line, stdin=pipe, preexec_fn=heed_interrupts) as process:
        assert process.stdin
        # A pipe holds less, so the command is reading by the time that this returns.
        process.stdin.write(b"a\n" * 100_000)
        process.stdin.flush()
        process.send_signal(signal.SIGINT)
        assert process.wait(timeout=60) == -signal.SIGINT
