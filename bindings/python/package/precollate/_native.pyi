from collections.abc import Callable, Iterable, Iterator, Sequence
from os import PathLike
from typing import Any, Literal, Protocol, TypeAlias, TypeVar, final, overload

from typing_extensions import Self

__all__ = ["Array", "Collation", "CollationError", "CollationWarning", "__version__", "run_command"]

__version__: str

_Item = TypeVar("_Item")
_AnyText = TypeVar("_AnyText", bound=str | bytes)
_Text: TypeAlias = str | bytes
_Path: TypeAlias = str | PathLike[str]
_Strength: TypeAlias = Literal[
    1, 2, 3, 4, 5, "primary", "secondary", "tertiary", "quaternary", "identical"
]

class _ArrowArray(Protocol):
    def __arrow_c_array__(self) -> tuple[object, object]: ...

class _ArrowStream(Protocol):
    def __arrow_c_stream__(self) -> object: ...

class CollationError(ValueError): ...
class CollationWarning(UserWarning): ...

@final
class Array:
    def __len__(self) -> int: ...
    def __getitem__(self, index: int, /) -> Any: ...  # noqa: ANN401
    def __iter__(self) -> Iterator[Any]: ...
    def to_pylist(self) -> list[Any]: ...
    def __arrow_c_schema__(self) -> object: ...
    def __arrow_c_array__(
        self, requested_schema: object | None = None
    ) -> tuple[object, object]: ...

@final
class Collation:
    def __new__(
        cls,
        locale: str | None = None,
        *,
        mysql: str | int | None = None,
        mariadb: str | int | None = None,
        glibc: _Path | None = None,
        rules: str | None = None,
        rules_file: _Path | None = None,
        alphabet: str | Sequence[str] | None = None,
        alphabet_file: _Path | None = None,
        pack: _Path | None = None,
        pack_base: _Path | None = None,
        strength: _Strength | None = None,
        alternate: Literal["shifted", "non-ignorable"] | None = None,
        max_variable: Literal["space", "punct", "symbol", "currency"] | None = None,
        variable_top: str | None = None,
        case_first: Literal["upper", "lower", "off"] | None = None,
        case_level: bool | None = None,
        backwards: bool | None = None,
        numeric: bool | None = None,
        hiragana_quaternary: bool | None = None,
        normalization: bool | None = None,
        reorder: Sequence[str] | None = None,
        match_boundaries: Literal["none", "whole-character", "whole-word"] | None = None,
        match_style: Literal["minimal", "medial", "maximal"] | None = None,
        collation_type: str | None = None,
        allkeys: _Path | None = None,
        ducet: bool | None = None,
        cldr: _Path | None = None,
        ucd: _Path | None = None,
        index_xml: _Path | None = None,
        glibc_locales: _Path | None = None,
        glibc_version: str | None = None,
        lenient: bool | None = None,
        keep: str | None = None,
        keep_file: _Path | None = None,
        implicit_han: bool | None = None,
        full_han: bool | None = None,
        optimize_for_size: bool | None = None,
        heading_letters: Sequence[str] | None = None,
        latin_headings: bool | None = None,
    ) -> Self: ...
    @property
    def fingerprint(self) -> int: ...
    def compare(self, a: _Text, b: _Text) -> int: ...
    def key(self, text: _Text) -> bytes: ...
    @overload
    def keys(self, column: _ArrowArray | _ArrowStream) -> Array: ...
    @overload
    def keys(self, column: Iterable[_Text]) -> list[bytes]: ...
    @overload
    def keys(self, column: Iterable[_Text | None]) -> list[bytes | None]: ...
    @overload
    def argsort(
        self,
        column: _ArrowArray | _ArrowStream,
        *,
        reverse: bool = False,
        nulls_first: bool = False,
    ) -> Array: ...
    @overload
    def argsort(
        self, column: Iterable[_Text | None], *, reverse: bool = False, nulls_first: bool = False
    ) -> list[int]: ...
    @overload
    def sorted(
        self, items: Iterable[_AnyText], key: None = None, reverse: bool = False
    ) -> list[_AnyText]: ...
    @overload
    def sorted(
        self, items: Iterable[_Item], key: Callable[[_Item], _Text], reverse: bool = False
    ) -> list[_Item]: ...
    def find(self, text: str, needle: str) -> tuple[int, int] | None: ...
    def find_all(self, text: str, needle: str) -> list[tuple[int, int]]: ...
    def contains(self, text: str, needle: str) -> bool: ...
    def starts_with(self, text: str, prefix: str) -> bool: ...
    def ends_with(self, text: str, suffix: str) -> bool: ...
    def like(self, text: _Text, pattern: _Text, escape: _Text | None = None) -> bool: ...
    def weight_string(self, text: _Text) -> bytes: ...
    @property
    def headings(self) -> list[str]: ...
    def heading(self, text: _Text) -> str: ...
    def explain(self, a: _Text, b: _Text | None = None) -> str: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...
    def __reduce__(self) -> tuple[Any, ...]: ...

def run_command(arguments: Sequence[str]) -> int: ...
