"""How bad one risk is, in one scope."""

from collections.abc import Mapping, Sequence
from dataclasses import field

from ...knowledge.matrix import Matrix
from ...knowledge.messages import Message, Title
from ...values.arrays import Array, Indices
from ...values.frozen import frozen

UNRATED = -1


@frozen
class Level:
    """A matrix's level, or an FMEA's output term."""

    id: str
    title: Title
    band: int
    """The position of the matrix's level that it counts as, when rows are sorted, coloured and gated."""

    def __hash__(self) -> int:
        return self.band


@frozen(eq=False, slots=True)
class Rating:
    """Every array has shape () in a plain run, and may have one value per sample in a sampled run."""

    levels: Sequence[Level]
    """From the mildest."""
    position: Indices
    """In `levels`, or UNRATED."""
    probability: Array | None = None
    frequency: Array | None = None
    occurrences: Array | None = None
    """Expected over the exposure period."""
    likelihood: Indices | None = None
    consequence: Indices | None = None
    amounts: Mapping[str, Array] = field(default_factory=dict)
    """Per occurrence, by consequence scale."""
    score: Array | None = None
    facts: Mapping[str, tuple[Message, float | str]] = field(default_factory=dict)
    """More to show and to put in the JSON, such as {"rpn": (say("Classic RPN"), 168)}."""
    at_means: Array | None = None
    """The probability at the means of the uncertain inputs."""
    level: Level | None = field(init=False, repr=False)
    """In a plain run."""

    def __post_init__(self) -> None:
        if self.position.size == 1:
            position = self.position.item()
            object.__setattr__(self, "level", None if position == UNRATED else self.levels[position])


def levels_of(matrix: Matrix) -> list[Level]:
    pairs = zip(matrix.levels, matrix.titles["levels"], strict=True)
    return [Level(str(id), title, band) for band, (id, title) in enumerate(pairs)]


def band_by_rank(position: int, count: int, matrix: Matrix) -> int:
    """The matrix's level for one of `count` terms, when the terms are spread evenly over the levels."""
    return round(position * (len(matrix.levels) - 1) / (count - 1)) if count > 1 else len(matrix.levels) - 1
