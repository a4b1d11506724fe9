"""What the readers know of any block: its entries have ids, and may stand in a table."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import ClassVar, Self

from .located import Fields
from .matrix import Matrix
from .messages import Title
from .problems import Problems
from .reading import Origin, Reading, Value
from .records import Record, read_record


class Entry(Record):
    """One entry of a block, as it is written."""

    block: ClassVar[str]
    noun: ClassVar[str]
    """How errors call one: "event tree"."""
    any_id: ClassVar[bool] = False
    """Whether its id may be any text, rather than an identifier."""
    spare_columns: ClassVar[str | None] = None
    """When the block is a table, the key under which columns that are not keys are gathered."""

    @cached_property
    def id(self) -> str:
        return self.written.origin.id

    @property
    def pack(self) -> str | None:
        """The pack that it comes from. None for the project's own."""
        return self.written.origin.pack

    @property
    def label(self) -> Title:
        return self.title or Title(self.id)

    @property
    def values(self) -> Sequence[Value]:
        return self.written.origin.values

    @property
    def stamp(self) -> int:
        """Changes with anything that is written in it, or of it."""
        return hash((self.block, self.written.basis, self.written.origin.stamp))

    @property
    def gives_way(self) -> bool:
        """Whether it only stands in, so that another pack may define the same id."""
        return False

    @classmethod
    def spare_names(cls, entries: Mapping[str, "Entry"], matrix: Matrix) -> Collection[str]:
        """What a spare column may be called, so that a table may have it in another letter case."""
        return ()

    def read_again(self, node: Fields, problems: Problems, id: str | None = None) -> Self:
        """The entry as `node` writes it. Itself if that cannot be read, with the faults in `problems`."""
        reading = Reading(Origin(id or self.id, self.noun, self.pack, node), problems, basis=self.written.basis)
        return read_record(type(self), node, reading) or self

    def replacing(self, other: "Entry") -> Self | None:
        """What stands when the project defines an id that a pack has too. None if that is an error."""
        return None

    def local_names(self) -> Collection[str]:
        """Names in its formulas that are its own (a limit state's variables), not references to other entries."""
        return ()
