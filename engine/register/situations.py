"""The scope for a place on the alignment, before or after controls.

From weakest to strongest: pack and project (the entries themselves), section, control in place, planned control, --set.
Event trees and hazard curves put theirs on top.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeVar, cast

from ..evaluation.graph import Graph
from ..evaluation.scope import Evaluation, Scope
from ..knowledge.messages import say
from ..knowledge.problems import Place, Problem, Problems, refusal, refusal_already_made
from ..knowledge.reading import Value
from ..models.causes.network import network_of
from ..models.causes.schema import observation_of
from ..values.nearest import suggestion
from ..values.sampling import Sampler
from .blocks.controls import Control
from .blocks.sections import Section, Site

T = TypeVar("T")


class Situations:
    """Makes the scopes of one run, each once."""

    def __init__(self, evaluation: Evaluation, settings: Mapping[str, Value], sampler: Sampler | None = None) -> None:
        self.evaluation, self.graph = evaluation, evaluation.graph
        self.settings, self.sampler = settings, sampler
        self._switched = {
            name: value for name, value in settings.items() if self.graph.entries[name].block == "sources"
        }
        self._parameters = {name: value for name, value in settings.items() if name not in self._switched}
        for name, value in self._switched.items():
            if value.formula.constant not in (0, 1):
                raise refusal(value.place, f"source {name} is present or not. Set it to 1 or 0.")
        self._off = {name for name, value in self._switched.items() if value.formula.constant == 0}
        self._network = network_of(self.graph.knowledge)
        self._kept: dict[object, Any] = {}
        self._places: dict[object, Scope] = {}
        self._scopes: dict[object, Scope] = {}

    def sampled(self, sampler: Sampler) -> "Situations":
        return Situations(self.evaluation, self.settings, sampler)

    def kept(self, build: Callable[["Situations"], T]) -> T:
        """Something that the whole run shares, built once."""
        if build not in self._kept:
            self._kept[build] = build(self)
        return cast("T", self._kept[build])

    def scope(
        self, section: Section | None = None, controls: Sequence[Control] = (), sources: Sequence[str] = ()
    ) -> Scope:
        """Outside any section, `sources` are the ones taken as present, but for those that have a rule or a chance."""
        where = section.key if section else tuple(sources)
        setters = [one for one in controls if one.set or one.barrier]
        setters.sort(key=lambda one: one.status != "in_place")
        key = (where, *[control.id for control in setters])
        if key not in self._scopes:
            if where not in self._places:
                self._places[where] = self._place(section, sources)
            scope = self._places[where]
            for control in setters:
                scope = scope.under(control.settings, say("set by control {id}", id=control.id))
            self._scopes[key] = scope.under(self._parameters, say("set for this run"))
        return self._scopes[key]

    def named(self, section_id: str | None, residual: bool) -> Scope:
        """The scope that --section and --residual ask for."""
        section = None if section_id is None else self.part(section_id)
        return self.scope(section, self.all_controls(section)[0] if residual else ())

    def all_controls(self, section: Section | None) -> tuple[list[Control], list[Problem]]:
        """Of two that exclude each other, one in place counts, or else the first written. The warnings say so."""
        kept: list[Control] = []
        warnings = []
        controls = sorted(self.graph.knowledge.of(Control).values(), key=lambda one: one.status != "in_place")
        for control in (one for one in controls if one.settings and one.applies_in(section.id if section else None)):
            if rival := next(filter(control.rules_out, kept), None):
                message = say(
                    "Controls {one} and {other} exclude each other, so --residual leaves out {other}.",
                    one=rival.id,
                    other=control.id,
                )
                warnings.append(Problem(control.place, message, is_error=False))
            else:
                kept.append(control)
        return kept, [*warnings, *self.cancelling(kept)]

    def cancelling(self, controls: Iterable[Control]) -> Iterator[Problem]:
        """A warning for each setting of the run that overrides one of these. One that names itself does not."""
        replaced = {name for name, value in self.settings.items() if name not in value.formula.names}
        for control in {control.id: control for control in controls}.values() if replaced else ():
            for name in filter(replaced.__contains__, control.set):
                warning = say(
                    "--set {name} overrides what control {id} sets, so the control does not change {name} in this run. "
                    'To keep its effect, scale the value, as in --set "{name}=2*{name}", or change it in the file.',
                    name=str(name),
                    id=control.id,
                )
                yield Problem(control.set[name].place, warning, is_error=False)

    def part(self, key: str) -> Section:
        """A section, or one ground of a mixed one."""
        sections = self.graph.knowledge.of(Section)
        parts = {part.key: part for section in sections.values() for part in section.parts}
        if key in parts:
            return parts[key]
        if key in sections:
            keys = " or ".join(part.key for part in sections[key].parts)
            raise refusal(Place("--section", 0), f"section {key} is a mix of grounds. Name one: {keys}.")
        remedy = suggestion(key, parts) or ("" if parts else " The project has none.")
        raise refusal(Place("--section", 0), f'there is no section "{key}".{remedy}')

    def present(self, sources: Iterable[str]) -> dict[str, float]:
        """These sources and the groups that they are in, with those that --set switches on or off."""
        named = (source for source in (*sources, *self._switched) if source in self.graph.entries)
        lines = (self._network.lineage(source) for source in named)
        return {id: 1.0 for line in lines if self._off.isdisjoint(line) for id in line}

    def _place(self, section: Section | None, sources: Sequence[str]) -> Scope:
        scope, network = self.evaluation.scope(self.sampler), self._network
        if section is None:
            labels = (id for id in sources if id in network.nodes and not network.nodes[id].rule)
            scope = scope.under(
                self.present(id for id in labels if not network.has_own_chance(id)), say("named by the risk")
            )
        elif not self.graph.is_sound(section.id):
            raise refusal_already_made()
        else:
            layers = section.layers(self.graph)
            for layer in layers:
                why = say("set by section {id}", id=section.id if layer is section else section.key)
                scope = scope.under({**self.present(layer.sources), **layer.set}, why, layer.place_of("sources"))
            for site in (layer for layer in layers if isinstance(layer, Site)):
                scope = self._as_judged(scope, site, section)
        off = dict.fromkeys(network.with_members(sorted(self._off)), 0.0)
        return scope.under({**self.present(()), **off}, say("set for this run"))

    def _as_judged(self, scope: Scope, site: Site, section: Section) -> Scope:
        for id, ruling in site.overrule.items():
            why = say("overruled in section {id}: {reason}", id=section.key, reason=ruling.reason)
            ruled = self.present([id]) if ruling.present else dict.fromkeys(self._network.with_members([id]), 0.0)
            scope = scope.under(ruled, why, ruling.place)
        for id, holds in site.observed.items():
            scope = scope.under({observation_of(id): holds}, say("observed in section {id}", id=section.key), id.place)
        return scope


def check_controls_agree(graph: Graph, problems: Problems) -> None:
    """Two controls that can act together may not set a parameter differently, unless one is planned over the other."""
    setters: dict[str, list[Control]] = {}
    for control in graph.knowledge.of(Control).values():
        for name, value in control.set.items() if control.status != "rejected" else ():
            for other in setters.setdefault(name, []):
                meet = not control.sections or not other.sections or set(control.sections) & set(other.sections)
                rivals = control.status == other.status and not control.rules_out(other)
                if meet and rivals and not _same(value, other.set[name], name):
                    problems.error(
                        value.place,
                        f"control {control.id} sets {name} to {value.text}, and control {other.id} sets it to "
                        f"{other.set[name].text} ({other.set[name].place}). Give each its own parameter or sections.",
                    )
            setters[name].append(control)


def _same(one: Value, other: Value, name: str) -> bool:
    """Two that each scale the parameter, as in `rate: rate / 2`, do not agree on its value."""
    if one.formula.constant is not None:
        return one.formula.constant == other.formula.constant
    return one.text == other.text and name not in one.formula.names
