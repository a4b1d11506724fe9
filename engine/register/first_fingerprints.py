"""Fingerprints as release 1.0 made them, from the exact text. Users' reviews hold them, so this is fixed."""

import hashlib
from collections.abc import Mapping, Sequence

from .meaning import Paths


def first_fingerprint(
    own: Paths, upstream: Sequence[str], sections: Sequence[str], written: Mapping[str, Paths]
) -> str:
    """`upstream` and `sections` are keys of `written`."""
    digest = _hashed([(str(key), dict(_pairs(written[key]))) for key in upstream])
    parts = [(id, sorted(pair for pair in _pairs(written[id]) if _counts(pair[0], upstream))) for id in sections]
    return _hashed((sorted(_pairs(own)), digest, parts))[:10]


def _counts(path: str, upstream: Sequence[str]) -> bool:
    """A key that release 1.0 did not have, such as `observed`, counts too: with it, no old review still holds."""
    key, _, id = path.partition(".")
    return key not in ("set", "sources") or id in upstream


def _pairs(paths: Paths) -> list[tuple[str, str]]:
    return [(path, str(text)) for path, text in paths.items()]


def _hashed(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()
