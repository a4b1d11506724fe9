"""The analyses of a limit state that its outputs and its page share. Each is done once, by `scope.once`."""

from functools import partial

from ...evaluation.scope import Scope
from ...knowledge.messages import say
from ...knowledge.problems import refusal
from ...methods.reliability.cases import Estimates, estimate
from ...methods.reliability.form import design_points
from ...methods.reliability.monte_carlo import Effort, Method
from ...methods.reliability.nataf import CorrelationError
from ...methods.reliability.sensitivity import FirstOrder
from ...methods.reliability.space import Space
from ...values.arrays import Array, as_array
from . import findings
from .schema import Definition

_PNET_THRESHOLD = 0.6


class Analysed(Definition):
    def checked(self, scope: Scope) -> tuple[Space, tuple[int, ...]]:
        space, shape = self.standardised(scope)
        try:
            findings.refuse_undefined_centre(self, space)
        except CorrelationError as error:
            raise refusal(self.place_of("correlation"), f"{self.id}: {error}") from None
        return space, shape

    def alone(self, space: Space, mode: str) -> Space:
        return space.running(space.program.only(list(map(str, self.modes)).index(mode)))

    def simulated(self, scope: Scope, method: Method | None, mode: str | None) -> Estimates:
        space, _ = scope.once(self.checked)
        if mode is not None:
            space = self.alone(space, mode)
        work = partial(estimate, space, Effort(self.precision, self.seed), method)
        found = scope.once_for((method, mode, space.key), work) if space.cases == 1 else work()
        findings.on_simulation(self, scope, space, found)
        if space.cases == 1 and method is None and mode is None:
            design = scope.once_for(space.key, partial(design_points, space, leading=not space.is_parallel))
            first = FirstOrder(space, design, self._threshold(scope).ravel()[:1])
            findings.on_agreement(self, scope, first, found.simulated[0][1])
        return found

    def linearised(self, scope: Scope) -> FirstOrder:
        """With no warnings: which of them matter depends on what is asked."""
        space, _ = scope.once(self.checked)
        threshold = self._threshold(scope)
        if threshold.size > 1:
            raise refusal(
                self.place_of("pnet_threshold"), "pnet_threshold is a setting: it cannot be sampled or swept."
            )
        scope.note(say("FORM by improved HL-RF, from several starts"))
        return FirstOrder(space, design_points(space), threshold.ravel())

    def first_order(self, scope: Scope) -> FirstOrder:
        first = scope.once(self.linearised)
        scale = None if first.space.is_parallel else first.probability
        findings.on_modes(self, scope, first.design, range(len(self.modes)), scale)
        return first

    def _threshold(self, scope: Scope) -> Array:
        given = self.pnet_threshold
        return scope.value(given, low=0, high=1) if given else as_array(_PNET_THRESHOLD)
