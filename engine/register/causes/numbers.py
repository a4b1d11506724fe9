"""The graph's chances as the register shows them: means over the uncertain inputs, as its rows are."""

from collections.abc import Sequence
from functools import partial

from ...evaluation.linearity import Doubt
from ...evaluation.means import Work, averaged
from ...evaluation.scope import Scope
from ...evaluation.trace import walk
from ...knowledge.problems import KnowledgeError, Place
from ...models.causes.chances import chances_of
from ...models.causes.standing import standing
from ...values.arrays import Array


def means(scope: Scope, work: Work, place: Place) -> list[float] | None:
    """The first result leads the sampling. None if a fact or a link's number is missing."""
    try:
        at_means, step = scope.aside(lambda: work(scope))
    except KnowledgeError:
        return None
    if step.draws:
        is_dear = any(getattr(scope.graph.entries.get(one.entry or ""), "is_dear", False) for one in walk([step]))
        doubt = Doubt(tuple(step.draws), False, is_dear)
        if sample := scope.aside(lambda: averaged(scope, work, doubt, place, is_chance=True))[0]:
            return [sample.mean(result).value for result in sample.results]
    return [float(result) for result in at_means]


def mean_chance(scope: Scope, id: str) -> float | None:
    own = scope.of(id)
    return own.aside(partial(own.once, _mean_chance, id))[0]


def _mean_chance(scope: Scope, id: str) -> float | None:
    found = means(scope, lambda scope: [scope.get(f"{id}.probability")], scope.graph.entries[id].place)
    return None if found is None else found[0]


def blame(scope: Scope, accident: str, causes: Sequence[str]) -> dict[str, float] | None:
    """The chance of each cause, given that the accident has happened."""
    own = scope.of(accident)
    return own.aside(partial(own.once, _blame, accident, tuple(causes)))[0]


def _blame(scope: Scope, accident: str, causes: Sequence[str]) -> dict[str, float] | None:
    found = means(scope, partial(_together, accident, causes), scope.graph.entries[accident].place)
    if not found or not found[0]:
        return None
    return {cause: min(both / found[0], 1) for cause, both in zip(causes, found[1:], strict=True)}


def causes_at_work(scope: Scope, accident: str) -> list[str]:
    """The nodes upstream of it that may arise here."""
    found, seen = [accident], {accident}
    for id in found:
        fresh = [one for one in dict.fromkeys(scope.aside(partial(standing, scope, id))[0].nodes) if one not in seen]
        found += fresh
        seen.update(fresh)
    return found[1:]


def _together(accident: str, causes: Sequence[str], scope: Scope) -> list[Array]:
    scope.get(f"{accident}.probability")
    return chances_of(scope, [[(accident, True)], *([(accident, True), (cause, True)] for cause in causes)])
