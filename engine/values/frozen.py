"""Frozen dataclasses that are quick to define and to make.

`dataclass(frozen=True)` compiles six methods for each class, which a run would pay for some 200 times, and sets each
field through a guard. Here only `__init__` is compiled, and it is the type checker that refuses an assignment.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from functools import partial
from operator import attrgetter
from typing import Any, TypeVar, overload

from typing_extensions import dataclass_transform

T = TypeVar("T")


@overload
def frozen(cls: type[T], /) -> type[T]: ...


@overload
def frozen(*, eq: bool = True, slots: bool = False, kw_only: bool = False) -> Callable[[type[T]], type[T]]: ...


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Any = None, /, *, eq: bool = True, slots: bool = False, kw_only: bool = False) -> Any:
    if cls is None:
        return partial(frozen, eq=eq, slots=slots, kw_only=kw_only)
    cls.__doc__ = cls.__doc__ or cls.__name__  # or dataclass would write one, from the signature
    cls = dataclass(cls, eq=False, repr=False, slots=slots, kw_only=kw_only)
    cls.__repr__ = _shown
    if eq:
        values = attrgetter("__class__", *(one.name for one in fields(cls) if one.compare))
        cls.__eq__ = lambda one, other: values(one) == values(other) if type(one) is type(other) else NotImplemented
        if "__hash__" not in vars(cls):
            cls.__hash__ = lambda one: hash(values(one))
    return cls


def _shown(one: Any) -> str:
    shown = (f"{part.name}={getattr(one, part.name)!r}" for part in fields(one) if part.repr)
    return f"{type(one).__qualname__}({', '.join(shown)})"
