"""A module per block of the format. A block that needs several is a folder, with its schema in `model.py`."""

import pkgutil
from collections.abc import Iterator, Mapping
from importlib import import_module

from .base import Model


class _Blocks(Mapping[str, type[Model]]):
    """Every block's schema, by the block's name. A project pays for importing only the blocks that it has."""

    def __getitem__(self, name: str) -> type[Model]:
        if name not in _imported():
            modules = _modules()
            for module in [modules[name]] if name in modules else modules.values():
                import_module(module)
        return _imported()[name]

    def __iter__(self) -> Iterator[str]:
        for module in _modules().values():
            import_module(module)
        return iter(sorted(_imported()))

    def __len__(self) -> int:
        return len(list(iter(self)))


def _modules() -> dict[str, str]:
    found = pkgutil.iter_modules(__path__)
    return {name: f"{__name__}.{name}.model" if is_folder else f"{__name__}.{name}" for _, name, is_folder in found}


def _imported() -> dict[str, type[Model]]:
    found, pending = {}, [Model]
    while pending:
        schema = pending.pop()
        pending += schema.__subclasses__()
        if "block" in vars(schema):
            found[schema.block] = schema
    return found


BLOCKS: Mapping[str, type[Model]] = _Blocks()
