"""Makes a collation again from a pickle. Pickles name `restore`, so that stays where it is."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from ._native import Collation, CollationError

_Arguments = tuple[tuple[str, Any], ...]


def restore(arguments: _Arguments, fingerprint: int) -> Collation:
    return _remembered(arguments, fingerprint)


def _make(arguments: _Arguments, fingerprint: int) -> Collation:
    collation = Collation(**dict(arguments))
    if collation.fingerprint != fingerprint:
        raise CollationError(
            f"{collation!r} is another order here than where it was pickled: its fingerprint is "
            f"{collation.fingerprint:016x}, not {fingerprint:016x}. Give both places the same "
            "release of precollate, and the same files of rules or locales"
        )
    return collation


# A worker of Spark or Dask gets the same pickle with every task, and should compile it once.
_remembered: Callable[[_Arguments, int], Collation] = lru_cache(maxsize=16)(_make)
