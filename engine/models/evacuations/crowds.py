"""The distribution of deaths among people in races, people with doses, and deaths that are certain."""

import re
from collections.abc import Sequence
from typing import TypeAlias

from ... import limits
from ...evaluation.scope import Scope
from ...knowledge.messages import say
from ...knowledge.problems import Place, refusal
from ...methods.societal_risk import Crowd, Group
from ...methods.tolls import Exposed, Toll, toll_of
from ...values.arrays import as_array

People: TypeAlias = Group | Exposed

MOST_DEATHS = 20_000
"""In one accident, by dose."""
_AT_LEAST = re.compile(r"at_least\.([1-9][0-9]{0,8})")


def count_asked(output: str) -> int | None:
    """The N of an output `at_least.N`."""
    return int(found[1]) if (found := _AT_LEAST.fullmatch(output)) else None


def checked_crowd(scope: Scope, people: Sequence[People], place: Place) -> Crowd | Toll:
    if not any(isinstance(one, Group) and one.routes for one in people):
        toll = toll_of([one if isinstance(one, Exposed) else Exposed(one.people, as_array(1)) for one in people])
        if toll.most > MOST_DEATHS:
            message = f"the distribution of deaths is worked out for up to {MOST_DEATHS:,} of them, not {toll.most:,}."
            raise refusal(place, f"{message} Check the numbers of people.")
        return toll
    crowd = Crowd([one.as_group() if isinstance(one, Exposed) else one for one in people])
    if crowd.most > limits.FN_PEOPLE:
        message = f"the distribution of deaths is worked out for up to {limits.FN_PEOPLE:,} people, not {crowd.most:,}."
        raise refusal(place, f"{message} Leave out the zones that the smoke cannot reach.")
    if crowd.is_approximated:
        scope.warn(place, say("With so many different cases, the chance of N or more deaths is an approximation."))
    return crowd
