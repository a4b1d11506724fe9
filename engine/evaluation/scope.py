"""Evaluation: a pure function of the graph and the overrides, which leaves a trace.

A result is remembered under its entry's stamp and the overrides upstream of it. So a section, a control or an edit
recomputes only what lies downstream of what it changes.
"""

from collections.abc import Callable, Collection, Hashable, Mapping
from functools import partial
from typing import Any, Protocol, TypeVar, cast

from numpy.typing import ArrayLike

from ..knowledge.messages import Message, Title
from ..knowledge.problems import Place, Problem, refusal, refusal_already_made
from ..knowledge.reading import Value
from ..knowledge.records import Record
from ..values.arrays import Array, as_array
from ..values.distributions import Distribution
from ..values.formula import Undecided
from ..values.kinds import Kind
from ..values.ranges import fault_of, fault_of_unit
from ..values.sampling import Sampler
from ..values.syntax import FormulaError, excerpt
from ..values.widened import Widened
from .clipping import hold_in_range
from .dependence import warn_of_products
from .graph import UNCERTAIN, Vertex
from .memory import Memory, Results
from .overrides import Overrides, bind
from .trace import AtMeans, Trace, warnings_in
from .unknowns import Unknown

T = TypeVar("T")


class _Computes(Protocol):
    def compute(self, scope: "Scope", output: str) -> Array: ...


class Evaluation(Results):
    def scope(self, sampler: Sampler | None = None) -> "Scope":
        return Scope(self, Overrides({}), sampler, None, -1, None)


class Scope:
    """The values that hold under some overrides. All that is read through a scope joins the open trace."""

    __slots__ = ("_allowed", "_bindings", "_evaluation", "_held", "_owner", "_scratch", "graph", "ndim", "sampler")

    def __init__(
        self,
        evaluation: Evaluation,
        held: Overrides,
        sampler: Sampler | None,
        owner: Vertex | None,
        allowed: int,
        scratch: Memory | None,
    ) -> None:
        self.graph = evaluation.graph
        self.sampler = sampler
        self.ndim = held.ndim or int(sampler is not None)
        """How many axes the values here may have. Put a new axis to the left of them."""
        self._evaluation, self._owner, self._allowed = evaluation, owner, allowed
        self._held, self._bindings, self._scratch = held, held.bindings, scratch

    @property
    def overrides(self) -> list[Message]:
        """What has set the values here."""
        return list(dict.fromkeys(binding.why for binding in self._bindings.values()))

    @property
    def settings(self) -> Collection[str]:
        """The names that have been set."""
        return self._bindings.keys()

    def takes_mean_in(self, reference: str) -> bool:
        """Whether a distribution lies behind a reference, and this run puts its mean in its place."""
        return self.sampler is None and bool(self.of(reference.partition(".")[0])._allowed & UNCERTAIN)

    def place_of_setting(self, name: str) -> Place | None:
        return self._bindings[name].place if name in self._bindings else None

    def settings_of(self, name: str) -> list[Value | Array]:
        """What has been set for a parameter, strongest first, as far as each names the one before."""
        found, binding = [], self._bindings.get(name)
        while binding:
            found.append(binding.value)
            binding = binding.weaker
        return found

    def sampled(self, sampler: Sampler | None) -> "Scope":
        """The same overrides, with these draws for the uncertain inputs; with None, their means."""
        return Scope(self._evaluation, self._held, sampler, self._owner, self._allowed, self._scratch)

    def under(self, settings: Mapping[Any, Value | ArrayLike], why: Message, place: Place | None = None) -> "Scope":
        """A scope in which these parameters have these values, over any that they had. `why` goes in the trace."""
        if not settings:
            return self
        added, known, is_wide = {}, self._evaluation.bound, False
        for name, given in settings.items():
            if not isinstance(given, Value) or name in given.formula.names:
                binding = bind(self.graph, name, given, why, place, self._bindings.get(name))
                is_wide = is_wide or binding.ndim > 0
            elif (found := known.get((name, given))) and (found.why is why or found.why == why):
                binding = found  # an event tree sets the same values again in every scope that it is asked in
            else:
                binding = known[name, given] = bind(self.graph, name, given, why, place, None)
            added[str(name)] = binding
        # Results over a whole axis are large and seldom asked for again: they last as long as the scope does.
        scratch = {} if is_wide and (self.sampler or self._scratch is None) else self._scratch
        held = self._held.beneath(added, is_wide=is_wide)
        return Scope(self._evaluation, held, self.sampler, self._owner, self._allowed, scratch)

    def without(self, names: Collection[str]) -> "Scope":
        """A scope in which these have not been set."""
        if self._bindings.keys().isdisjoint(names):
            return self
        kept = {name: binding for name, binding in self._bindings.items() if name not in names}
        return Scope(self._evaluation, Overrides(kept), self.sampler, self._owner, self._allowed, self._scratch)

    def along(self, values: ArrayLike) -> Array:
        """A list of values as a new axis, to the left of those in use."""
        return as_array(values).reshape(-1, *(1,) * self.ndim)

    def of(self, id: str, *others: str) -> "Scope":
        """The scope of one entry: only the overrides upstream of it, or of the others, are left."""
        if (mask := self.graph.masks.get(id)) is None:
            raise refusal_already_made()
        for other in others:
            mask |= self.graph.masks.get(other, 0)
        if mask & ~self._allowed:
            raise RuntimeError(f"{self._owner and self._owner.id} reads {id}, which is not among its links")
        held, mask = self._held.upstream_of(mask)
        sampler = self.sampler if mask & UNCERTAIN else None
        scratch = self._scratch if held.ndim else None
        return Scope(self._evaluation, held, sampler, self.graph.entries[id], mask, scratch)

    def get(self, reference: str) -> Array:
        """The value of a parameter's id, or of `id.output`."""
        return cast("Array", self.trace(reference).value)

    def trace(self, reference: str) -> Trace:
        id, _, output = reference.partition(".")
        what: Hashable = output
        if "." in output and (others := self.graph.ids_in(reference)[1:]):
            scope, what = self.of(id, *others), (output, *map(self.graph.stamps.get, others))
        else:
            scope = self.of(id)
        outcome, trace = scope._remember(what, reference, Scope._compute, output)
        self._attach(trace)
        if outcome is not None:
            raise outcome.again()
        return trace

    def once(self, work: Callable[..., T], *arguments: Hashable) -> T:
        """`work(scope, *arguments)`, done once for this entry and these overrides. What it read is traced each time."""
        result, trace = self._remember((work.__qualname__, *arguments), "", work, *arguments)
        if self._evaluation.open:
            top = self._evaluation.open[-1]
            top.children += trace.children
            top.warnings += trace.warnings
            if trace.draws:
                top.rests_on(trace.draws)
        if isinstance(result, Unknown):
            raise result.again()
        return cast("T", result)

    def once_for(self, numbers: Hashable, work: Callable[[], T]) -> T:
        """Mathematics on what has been read, done once for equal `numbers`, whatever has set them.

        `work` may warn, but must read nothing, and depend on nothing but the numbers and the entry.
        """
        assert self._owner is not None
        result, step = self.graph.structure(self._owner, lambda _: self.aside(work), numbers)
        assert not step.children
        self._top.warnings += step.warnings
        return result

    def value(
        self,
        value: Value,
        expect: Kind = Kind.PLAIN,
        *,
        low: float | None = None,
        high: float | None = None,
        above: float | None = None,
        local: Mapping[str, Array] | None = None,
    ) -> Array:
        """A written value, refused unless it is finite, of the kind expected and within the bounds.

        A distribution in it is uncertainty: its mean in a plain run, its draws in a sampled one.
        """
        if value.formula.constant is not None:
            key = (value, expect, low, high, above)
            if (step := self._evaluation.constants.get(key)) is not None:
                self._attach(step)
                return cast("Array", step.value)
            step = self._step(value)
            step.value = as_array(value.formula.constant)
        else:
            result, step = self._work_out(value, value.formula.evaluate, local)
            step.value = result
        unit = step.children[0].unit if value.formula.is_reference and step.children else None
        if isinstance(self.sampler, Widened) and step.value.ndim:
            hold_in_range(step, expect, low, high)
        if fault := fault_of_unit(unit, expect) or fault_of(step.value, step.kind, expect, low, high, above):
            written = "" if value.formula.constant is not None else f" ({excerpt(value.text)})"
            causes = [
                f"{binding.why}" for binding in self._bindings.values() if binding.bit & self.graph.mask_of(value)
            ]
            under = f" This is with values {'; '.join(dict.fromkeys(causes))}." if causes else ""
            raise refusal(value.place, f"{value.name}{written} {fault}{under}")
        if step.kind is Kind.PLAIN:
            step.kind = expect
        if value.formula.constant is not None:
            self._evaluation.constants[key] = step
        self._attach(step)
        return step.value

    def scatter(self, value: Value, local: Mapping[str, Array] | None = None) -> Distribution | Array:
        """A value whose distribution, if it is one, is natural scatter for the model to integrate over."""
        if not value.formula.is_distribution:
            return self.value(value, local=local)
        distribution, step = self._work_out(value, value.formula.distribution, local)
        step.value = as_array(distribution.mean)
        self._attach(step)
        return distribution

    def setting(self, expect: Kind = Kind.PLAIN) -> Array | None:
        """The value that an override gives to this scope's own entry, if any does."""
        assert self._owner is not None
        id = self._owner.id
        if (binding := self._bindings.get(id)) is None:
            return None
        top = self._top
        top.override, top.place, top.basis = binding.why, binding.place, None
        if not isinstance(binding.value, Value):
            if fault := fault_of(binding.value, Kind.PLAIN, expect, None, None, None):
                raise refusal(binding.place or self._owner.place, f"{id}, {binding.why}, {fault}")
            return binding.value
        if id not in binding.value.formula.names:
            return self.value(binding.value, expect)
        others = {name: other for name, other in self._bindings.items() if name != id}
        if binding.weaker:
            others[id] = binding.weaker
        weaker = Scope(self._evaluation, Overrides(others), self.sampler, self._owner, self._allowed, self._scratch)
        return weaker.value(binding.value, expect)

    def note(
        self,
        label: Message,
        value: ArrayLike | None = None,
        kind: Kind = Kind.PLAIN,
        *,
        cite: Record | None = None,
        place: Place | None = None,
        basis: Title | None = None,
    ) -> None:
        """Add a step to the trace: a rule that fired, a curve chosen, a method used. `cite` gives place and basis."""
        if cite:
            place, basis = place or cite.place, basis or cite.basis
        number = None if value is None else as_array(value)
        self._attach(Trace(label, number, kind, place, basis, entry=self._owner.id if self._owner else None))

    def warn(self, place: Place, message: Message) -> None:
        self._top.warnings.append(Problem(place, message, is_error=False))

    def warn_of_means(self, place: Place, message: Message) -> None:
        """Say that a result is at its inputs' means. Commands that show that very result print it."""
        self._top.warnings.append(AtMeans(place, message, is_error=False))

    def aside(self, work: Callable[[], T]) -> tuple[T, Trace]:
        """What `work` gives, and what it read, which joins no derivation."""
        trace = Trace("")
        return self._within(trace, work), trace

    def gather(self, work: Callable[[], T]) -> tuple[T, list[Trace]]:
        """What `work` gives, and the steps that it adds to the open one."""
        steps = self._top.children
        before = len(steps)
        return work(), steps[before:]

    def step(self, label: str | Message, work: Callable[[], T], cite: Record | None = None) -> tuple[T, Trace]:
        """Gather what `work` reads under a step of its own. Set the step's `value` and `kind` afterwards."""
        trace = Trace(label, place=cite.place if cite else None, entry=self._owner.id if self._owner else None)
        try:
            result = self._within(trace, work)
        except Unknown:
            self._attach(trace)
            raise
        self._attach(trace)
        return result, trace

    @property
    def _top(self) -> Trace:
        return self._evaluation.open[-1]

    def _within(self, trace: Trace, work: Callable[[], T]) -> T:
        self._evaluation.open.append(trace)
        try:
            return work()
        finally:
            self._evaluation.open.pop()

    def _attach(self, trace: Trace) -> None:
        if self._evaluation.open:
            top = self._evaluation.open[-1]
            top.children.append(trace)
            if trace.draws:
                top.rests_on(trace.draws)

    def _step(self, value: Value) -> Trace:
        entry = value.origin.id if value.origin else None
        return Trace(value.name, place=value.place, basis=value.basis, formula=value.text, entry=entry)

    def _work_out(self, value: Value, work: Callable[..., T], local: Mapping[str, Array] | None) -> tuple[T, Trace]:
        step, read = self._step(value), {}

        def lookup(name: str) -> Array:
            if local is not None and name in local:
                return local[name]
            if name not in read:
                read[name] = self.trace(name)
            return cast("Array", read[name].value)

        def draw(number: int, distribution: Distribution) -> Array:
            step.rests_on({value.draw_key(number): None})
            if self.sampler is None:
                return as_array(distribution.mean)
            return self.sampler.draw(value.draw_key(number), distribution)

        try:
            result = self._within(step, partial(work, lookup, draw))
        except FormulaError as error:
            raise refusal(value.place, f"{value.name}: {error}") from None
        except Undecided as undecided:
            self._attach(step)
            own = value.name.rpartition(".set.")[2].partition(".")[0]  # the formula itself says that it is unknown
            raise (undecided if isinstance(undecided, Unknown) else Unknown([own], value.place)) from None
        step.kind = value.formula.kind({name: trace.kind for name, trace in read.items()})
        if read and "*" in value.text:
            self._within(step, partial(warn_of_products, self, value))
        return result, step

    def _remember(self, what: Hashable, label: str, work: Callable[..., Any], *arguments: object) -> tuple[Any, Trace]:
        owner = self._owner
        assert owner is not None
        key = (self.graph.stamps[owner.id], what, self._held.key, self.sampler)
        if (memory := self._scratch) is None:
            memory = self._evaluation.memory if self.sampler is None else self._evaluation.memory_for(self.sampler)
        if (found := memory.get(key)) is None:
            trace = Trace(label, place=owner.place, basis=owner.basis, title=owner.title, entry=owner.id)
            found = self._evaluation.remember(key, memory, trace, partial(work, self, *arguments))
            if self.sampler is not None:
                _keep_only_warnings(trace)
        return found

    def _compute(self, output: str) -> None:
        owner, trace = self._owner, self._top
        assert owner is not None
        value = trace.value = as_array(cast("_Computes", owner).compute(self, output))
        trace.kind = owner.kind_of(output, self.graph) or Kind.PLAIN
        trace.unit, trace.output = owner.unit_of(output), output
        trace.children = children = list(dict.fromkeys(trace.children))
        first = children[0] if children else None
        is_own = first and (first.entry == owner.id or trace.override) and first.formula is not None
        if first and is_own and first.value is value:  # the output is one written value
            trace.warnings += first.warnings
            trace.formula, trace.place, trace.basis = first.formula, first.place, first.basis
            trace.kind = first.kind if trace.kind is Kind.PLAIN else trace.kind
            trace.children = [*first.children, *children[1:]]
        elif trace.kind is Kind.PLAIN and any(child.kind is Kind.SCORE for child in children):
            trace.kind = Kind.SCORE


def _keep_only_warnings(trace: Trace) -> None:
    """A sampled run explains nothing, and its steps would hold every intermediate array."""
    trace.warnings = list(dict.fromkeys(warnings_in([trace])))
    trace.children = []
