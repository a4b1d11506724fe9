"""Warnings where the numbers that multiply along a sequence rest on one thing."""

from ...evaluation.dependence import Dependence, Term
from ...evaluation.scope import Scope
from ...knowledge.messages import say
from ...knowledge.reading import Value
from .branches import Twig
from .branching import scopes_along
from .schema import Definition


def warn_of_sharing(scope: Scope, tree: Definition) -> None:
    dependence = Dependence(scope)
    if not any(map(dependence.of_value, tree.values)):
        return
    remedy = say('Make it a step of the tree, and tie its branches to a gate or an event with "when".')
    before: dict[Twig | None, list[Term]] = {None: [dependence.term(tree.frequency)] if tree.frequency else []}
    outcomes = tree.outcome_names(scope.graph)
    for twig, inner in scopes_along(scope, tree.id, tree.root(scope.graph)).items():
        dependence, path = Dependence(inner), before[twig.parent]
        if twig.step:
            before[twig] = path = [*path, _of_step(dependence, tree.id, twig)]
            dependence.warn_of(path, remedy)
        for name in () if twig.step else outcomes:
            if (term := dependence.term(tree.outcome(twig, name))).hidden:
                dependence.warn_of([*path, term], remedy)


def _of_step(dependence: Dependence, tree: str, twig: Twig) -> Term:
    """Its branches exclude each other, so they may share anything."""
    assert twig.step is not None and twig.step_name is not None
    hidden = exact = 0
    for branch in twig.step.branches.values():
        if isinstance(branch.probability, Value):
            hidden |= dependence.of_value(branch.probability)
        for id, _ in branch.when or ():
            exact |= dependence.of(f"{id}.probability")
    return Term(f"{tree}.steps.{twig.step_name}", twig.step_name.place, hidden, exact)
