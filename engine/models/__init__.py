"""A module per block of the format."""

import pkgutil
from collections.abc import Mapping
from functools import cache
from importlib import import_module

from .base import Model


@cache
def blocks() -> Mapping[str, type[Model]]:
    """Every block's schema, by the block's name."""
    for module in pkgutil.iter_modules(__path__):
        import_module(f"{__name__}.{module.name}")
    found, pending = {}, [Model]
    while pending:
        schema = pending.pop()
        pending.extend(schema.__subclasses__())
        if "block" in vars(schema):
            found[schema.block] = schema
    return dict(sorted(found.items()))
