"""The written values that a what-if may change."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field, replace

from ..evaluation.contract.model import Model
from ..evaluation.trace import walk
from ..knowledge.located import Fields, Items, Node, Text
from ..knowledge.messages import Message, Title, say
from ..knowledge.problems import Place
from ..knowledge.reading import Value
from ..models.parameters import Parameter
from ..register.blocks.controls import Control
from ..register.blocks.sections import Section
from ..register.building import Register
from ..register.items import Item
from ..values.frozen import frozen

Steps = tuple[str | int, ...]
STATUSES = {"planned": say("planned"), "in_place": say("in place"), "rejected": say("rejected")}
_KEYS = {
    "probability": say("Probability"),
    "frequency": say("Frequency per year"),
    "likelihood": say("Likelihood"),
    "consequence": say("Consequence"),
    "factor": say("Multiplies the chance by"),
    "cost": say("Cost"),
}
_CLASSES = {"likelihood": "likelihoods", "consequence": "consequences"}


@frozen
class Knob:
    """One written value that may be tried otherwise."""

    group: str
    """parameters, sections, ratings or controls."""
    name: str
    title: Title | None
    entry: Model
    steps: Steps
    text: str
    place: Place
    choices: Mapping[str, object] = field(default_factory=dict)
    """With their titles."""
    kept_by: Sequence[str] = ()
    """Sections that set it themselves, and so keep their own values."""
    owner: str = ""
    """Of a rating: its risk."""

    part: object = ""
    """Which of its entry's values it is, in words."""

    @property
    def key(self) -> str:
        """It lasts over edits of the files."""
        return f"{self.group}:{self.name}"


def knobs(register: Register) -> dict[str, Knob]:
    knowledge, found = register.knowledge, []
    used, sections = {step.entry for step in register.steps}, knowledge.of(Section).values()
    for name, parameter in sorted(knowledge.of(Parameter).items(), key=lambda pair: (bool(pair[1].pack), pair[0])):
        if name in used or not parameter.pack:
            kept = [section.id for section in sections if name in section.set]
            text, place = (parameter.value.text, parameter.value.place) if parameter.value else ("", parameter.place)
            found.append(
                Knob("parameters", name, parameter.title, parameter, ("value",), text, place, words_of(parameter), kept)
            )
    for section in sections:
        found += _facts(section, knowledge.of(Parameter))
    hosts = {risk.item.host.id: risk.item.host for risk in register.risks}
    paths = {key: dict(_paths(host.written.origin.node)) for key, host in hosts.items()}
    values = {key: {id(value.written): value for value in host.values} for key, host in hosts.items()}
    for item in sorted((risk.item for risk in register.risks), key=lambda item: item.id):
        found += _ratings(item, paths[item.host.id], values[item.host.id], register)
    for merit in register.appraisal.merits:
        found += _control(merit.control, register)
    return {knob.key: knob for knob in found}


def words_of(fact: Parameter) -> dict[str, Title | Message]:
    """What a fact may be, in the order of its numbers. Empty for one that is a number."""
    if fact.is_yes_no:
        return {"no": say("no"), "yes": say("yes")}
    return {str(id): word.title or Title(id) for id, word in (fact.words or {}).items()}


def behind(register: Register, offered: Mapping[str, Knob], subject: str) -> dict[str, float | None]:
    """The knobs that a row rests on, nearest first, with the number that each gives there.

    `subject` is the key of a row, or the id of a risk, which stands for its worst row.
    """
    worst = (risk.worst for risk in register.risks if risk.item.id == subject)
    row = next((row for row in register.rows if row.key == subject), None) or next(worst, None)
    if row is None:
        return {}
    written: dict[tuple[Place, str], list[Knob]] = {}
    for knob in offered.values():
        written.setdefault((knob.place, knob.text), []).append(knob)
    found: dict[str, float | None] = {
        key: None for key, knob in offered.items() if (knob.group, knob.owner) == ("ratings", row.item.id)
    }
    for step in walk(stage.trace for stage in (row.initial, row.current, row.final)):
        alike = written.get((step.place, step.formula), []) if step.place and step.formula else []
        named = [knob for knob in alike if knob.name.rpartition(" ")[2] == step.label]  # a line may hold several
        for knob in named or alike:
            if found.get(knob.key) is None:
                found[knob.key] = float(step.value.item()) if step.value is not None and step.value.size == 1 else None
    statuses = (f"controls:{id} status" for id in row.item.tracking.controls)
    return found | {key: None for key in statuses if key in offered}


def _paths(node: Node, steps: Steps = ()) -> Iterator[tuple[int, Steps]]:
    """The way to each scalar, by the scalar's identity."""
    if isinstance(node, Text):
        yield id(node), steps
    else:
        for step, child in node.items() if isinstance(node, Fields) else enumerate(node):
            yield from _paths(child, (*steps, step))


def _ratings(item: Item, paths: Mapping[int, Steps], values: Mapping[int, Value], register: Register) -> Iterator[Knob]:
    fields, own = item.tracking.written.fields, dict(_paths(item.tracking.written.fields))
    classes = {id(fields[key]): axis for key, axis in _CLASSES.items() if key in fields}
    rated = sorted((values[key] for key in own if key in values), key=lambda value: value.position)
    texts = [*(fields[key] for key in _CLASSES if key in fields), *(value.written for value in rated)]
    for text in texts:
        if isinstance(text, Text) and id(text) in paths:
            steps = [str(step + 1 if isinstance(step, int) else step) for step in own[id(text)]]
            matrix, axis = register.knowledge.matrix, classes.get(id(text))
            choices = dict(zip(getattr(matrix, axis), matrix.titles[axis], strict=True)) if axis else {}
            name = f"{item.id} {'.'.join(steps).removesuffix('.value')}"
            part = _in_words(own[id(text)], item.tracking.written.fields, register)
            spelt = values[id(text)].text if id(text) in values else str(text)
            yield Knob(
                "ratings", name, item.title, item.host, paths[id(text)], spelt, text.place, choices, (), item.id, part
            )


def _facts(section: Section, parameters: Mapping[str, Parameter]) -> Iterator[Knob]:
    paths = dict(_paths(section.written.origin.node))
    for name, value in section.set.items():
        if steps := paths.get(id(value.written)):
            fact = parameters[name]
            knob = Knob("sections", f"{section.id} {name}", section.label, section, steps, value.text, value.place)
            yield replace(knob, choices=words_of(fact), part=fact.label)


def _control(control: Control, register: Register) -> Iterator[Knob]:
    place = control.place_of("status")
    yield Knob(
        "controls",
        f"{control.id} status",
        control.title,
        control,
        ("status",),
        control.status,
        place,
        STATUSES,
        part=say("Status"),
    )
    paths = dict(_paths(control.written.origin.node))
    for value in control.values:
        steps = paths[id(value.written)]
        name = f"{control.id} {'.'.join(map(str, steps))}"
        part = _in_words(steps, control.written.fields, register)
        yield Knob("controls", name, control.title, control, steps, value.text, value.place, part=part)


def _in_words(steps: Steps, fields: Fields, register: Register) -> object:
    matrix, entries = register.knowledge.matrix, register.knowledge.entries
    scales = dict(zip(map(str, matrix.scales), matrix.titles["scales"], strict=True))
    match [step for step in steps if step != "value"]:
        case ["consequences", str(scale)] if scale in scales:
            return scales[scale]
        case ["factors", str(scale)] if scale in scales:
            return say("{scale} times", scale=scales[scale])
        case ["set", str(name)] if name in entries:
            return entries[name].label
        case ["ratings", int(at), str(rating)] if isinstance(sets := fields["ratings"], Items):
            expert = one.get("expert") if isinstance(one := sets[at], Fields) else None
            return say("{whole}: {part}", whole=str(expert or at + 1), part=rating)
        case other:
            name = ".".join(map(str, other))
            return _KEYS.get(name, name)
