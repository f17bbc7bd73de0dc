"""Sorts, compares and searches strings as ICU, MySQL, MariaDB or glibc does.

>>> Collation(locale="sv").sorted(["äpple", "zebra", "Apa"])
['Apa', 'zebra', 'äpple']
"""

from ._native import Array, Collation, CollationError, CollationWarning, __version__

__all__ = ["Array", "Collation", "CollationError", "CollationWarning", "__version__"]
