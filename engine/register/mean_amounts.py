"""Warnings where a consequence is a mean that hides something: a tie to its chance, a cap, or a rare disaster."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import product

from ..evaluation.contract.occurrences import Case, Product
from ..evaluation.dependence import warn_of_factors
from ..evaluation.scope import Scope
from ..knowledge.messages import say
from ..knowledge.problems import Problems
from ..values.arrays import Array
from .rating.chances import chance_of, finite_exponent_of
from .rows import band_of, scope_of
from .situations import Situations
from .summaries import Summary
from .totals.cases import Consequence, family_of


def warn_of_amounts(situations: Situations, risk: Summary, problems: Problems) -> None:
    """The expected loss is the chance times the mean amount, which takes the two as independent."""
    if (rating := risk.worst.current.counted) is None:
        return
    chance = rating.recipe.written
    for value in (one.value for one in rating.recipe.stated.amounts.values() if one.value.formula.names):
        scope = scope_of(situations, risk.item, risk.worst.section, risk.worst.current.controls)
        consequence = Consequence(scope, value)
        for written, mean in (pair for pair in consequence.bent if "independent" not in pair[0].text):
            warning = say(
                "{value} is worked out on the mean, {mean}, and not on each sequence, which a cap or a threshold "
                "needs. Put the formula in the event tree's outcomes; or write independent({mean}) if that is meant.",
                value=written.name,
                mean=mean,
            )
            problems.warn(written.place, warning)
        for mean, factor in product(consequence.means, Product(scope, chance).factors if consequence.means else ()):
            model, output = consequence.model_of(mean)
            wanted = model.mean_when(output, factor.output)
            if factor.model is model and not factor.is_negated and wanted != output:
                warning = say(
                    "Risk {id} counts just the sequences of {counted}, but {mean} is a mean over others. "
                    "Write {wanted}.",
                    id=risk.item.id,
                    counted=f"{model.id}.{factor.output}",
                    mean=mean,
                    wanted=f"{model.id}.{wanted}",
                )
                problems.warn(value.place, warning)
        if chance.formula.names and not consequence.means:
            problems.extend(scope.aside(partial(warn_of_factors, scope, [chance, value]))[1].warnings)


def warn_of_hidden_sequence(situations: Situations, risk: Summary, problems: Problems) -> None:
    """A mean consequence can put a rare disaster in a mild class."""
    row, matrix = risk.worst, situations.graph.knowledge.matrix
    rating, whole = row.current.counted, risk.current.rating
    if rating is None or rating.probability is None or whole.probability is None or not whole.level:
        return
    found = []
    for scale in rating.amounts:
        if not (value := rating.recipe.stated.amounts[scale].value).formula.names:
            continue
        scope = scope_of(situations, risk.item, row.section, row.current.controls)
        consequence, families = Consequence(scope, value), dict[object, dict[str, Sequence[Case]]]()
        for mean in consequence.means:
            cases = consequence.cases_of(mean)
            families.setdefault(family_of(mean, cases), {})[mean] = cases
        for family in families.values():
            for alike in zip(*family.values(), strict=True):
                case, own = alike[0], {mean: one.amount for mean, one in zip(family, alike, strict=True)}
                amount = consequence.given(partial(_own_or_mean, scope, own), scope.get)
                amount = amount * rating.recipe.scaling(scope, scale)
                chance = chance_of(finite_exponent_of(whole.probability) * case.share)
                band = int(matrix.grid[matrix.likelihood_of(chance), matrix.consequence_of(scale, amount)])
                if chance > 0 and band > band_of(whole):
                    found.append((band, float(chance * amount), case, float(chance), float(amount), scale))
    if found:
        band, _, case, chance_there, amount_there, scale = max(found, key=lambda one: one[:2])
        warning = say(
            "Risk {id} is rated on a mean consequence, but the sequence {name} alone is {level}: a chance of {chance}, "
            "and {scale} {amount}. Give that sequence an end state and a risk of its own.",
            id=risk.item.id,
            name=case.name,
            level=matrix.titles["levels"][band],
            chance=chance_there,
            scale=scale,
            amount=amount_there,
        )
        problems.warn(risk.item.tracking.place, warning)


def _own_or_mean(scope: Scope, own: Mapping[str, Array], mean: str) -> Array:
    return own[mean] if mean in own else scope.get(mean)
