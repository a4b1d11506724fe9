"""A module per block of the format."""

import pkgutil
from collections.abc import Iterator, Mapping
from importlib import import_module

from .base import Model


class _Blocks(Mapping[str, type[Model]]):
    """Every block's schema, by the block's name. A project pays for importing only the blocks that it has."""

    def __getitem__(self, name: str) -> type[Model]:
        if name not in _imported():
            for module in [name] if name in _modules() else _modules():
                import_module(f"{__name__}.{module}")
        return _imported()[name]

    def __iter__(self) -> Iterator[str]:
        for module in _modules():
            import_module(f"{__name__}.{module}")
        return iter(sorted(_imported()))

    def __len__(self) -> int:
        return len(list(iter(self)))


def _modules() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(__path__)]


def _imported() -> dict[str, type[Model]]:
    found, pending = {}, [Model]
    while pending:
        schema = pending.pop()
        pending += schema.__subclasses__()
        if "block" in vars(schema):
            found[schema.block] = schema
    return found


BLOCKS: Mapping[str, type[Model]] = _Blocks()
