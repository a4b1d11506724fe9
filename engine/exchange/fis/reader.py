"""A MATLAB .fis file as a rule base in our format, each part located at its line of the file."""

import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from ...knowledge.decoding import read_text
from ...knowledge.located import Fields, Items, Node, Text
from ...knowledge.messages import say
from ...knowledge.problems import Problems, refusal
from ...knowledge.reading import Origin, Reading
from ...knowledge.records import read_record
from ...knowledge.scalars import fold
from ...models.rule_bases.books import RuleBook
from ...models.rule_bases.model import SHORT_NAMES, RuleBase, check_rule_count
from ...values.frozen import frozen
from ...values.nearest import suggestion
from ..drafts import as_identifier, free_identifier
from .sections import FUNCTIONS, HEDGES, METHODS, Section, numbers, read_sections, unquoted

_TERM = re.compile(r"(.*):\s*['\"]?(\w+)['\"]?\s*,\s*(\[[^\[\]]*\]|[^\[\]]+)")
_RULE = re.compile(r"([^,():]*),([^,():]*)\(([^()]*)\)\s*:\s*([12])(?:\.0*)?")
_SPELLINGS = {**SHORT_NAMES, "algebraic_product": "product", "algebraic_sum": "probabilistic_sum"}
_FAR = 1e30


@frozen
class Fis:
    written: Fields
    """The rule base as our format has it."""
    book: RuleBook
    output_names: Sequence[str]
    """As the file spells them."""
    is_from_fuzzylite: bool


@frozen
class _Variable:
    id: Text
    name: str
    terms: list[Text]
    fields: Fields


def read_fis(path: Path, problems: Problems) -> Fis:
    content, found = read_text(path, str(path), problems), Problems()
    sections = read_sections(content, str(path), found)
    system = sections["system"]
    place = system.name.place
    kind = system.text("Type")
    if kind.lower() not in ("mamdani", "sugeno") or "typereductionmethod" in system.keys:
        raise refusal(kind.place, "only Mamdani and Sugeno systems of type 1 can be read. Convert it in MATLAB.")
    name = system.text("Name") if "name" in system.keys else ""
    taken: set[str] = set()
    inputs, outputs = (_variables(sections, side, taken, found) for side in ("Input", "Output"))
    rules = sections.pop("rules", Section(Text("Rules", place)))
    check_rule_count(len(rules.lines), rules.name.place)
    for section in (section for section in sections.values() if section is not system):
        found.error(section.name.place, f"[{section.name}] is not expected. Inputs and outputs are numbered from 1.")
    found.raise_errors()

    written = Fields(place, [("basis", Text(path.name, place))])
    for side, variables in (("inputs", inputs), ("outputs", outputs)):
        written[side] = Fields(place, [(one.id, one.fields) for one in variables])
    with found.collect():
        written |= _methods(system, kind.lower() == "sugeno")
        system.check_count("NumRules", len(rules.lines))
    written["rules"] = sentences = Items(rules.name.place)
    for line in rules.lines:
        with found.collect():
            sentences += _sentence(line, inputs, outputs, problems)
    found.raise_errors()
    _warn_of_negations(rules.lines, problems)
    is_from_fuzzylite = "fuzzylite" in content[:200].lower()
    if not is_from_fuzzylite:
        _warn_of_dialects(written, sentences, outputs, problems)
    origin = Origin(as_identifier(name or path.stem), RuleBase.noun, None, written)
    record = read_record(RuleBase, Fields(place, written.items()), Reading(origin, found))
    found.raise_errors()
    assert record is not None
    return Fis(written, record.compile(), [one.name for one in outputs], is_from_fuzzylite)


def _fresh(name: Text, taken: set[str]) -> Text:
    """MATLAB lets names repeat, and lets them hold anything."""
    id = free_identifier(name, lambda id: id.lower() in taken)
    taken.add(id.lower())
    return Text(id, name.place)


def _variables(sections: dict[str, Section], side: str, taken: set[str], problems: Problems) -> list[_Variable]:
    """It takes their sections out."""
    found, count = [], 0
    while section := sections.pop(f"{side.lower()}{count + 1}", None):
        count += 1
        with problems.collect():
            found.append(_variable(section, taken, problems))
    with problems.collect():
        sections["system"].check_count(f"Num{side}s", count)
    return found


def _variable(section: Section, taken: set[str], problems: Problems) -> _Variable:
    given, place = section.text("Name"), section.name.place
    name, bounds = given or Text(section.name.lower(), place), section.text("Range")
    if len(ends := numbers(bounds)) != 2:
        raise refusal(bounds.place, "a range is two numbers, as in Range=[0 10].")
    if section.keys.get("enabled", "1").lower() in ("0", "false"):
        raise refusal(place, f"[{section.name}] is switched off. Enable it, or delete it.")
    count = sum(bool(re.fullmatch(r"mf\d+", key)) for key in section.keys)
    section.check_count("NumMFs", count)
    terms, names = Fields(place), set[str]()
    for number in range(1, count + 1):
        with problems.collect():
            line = section.keys.get(f"mf{number}") or section.text(f"MF{number}")
            if not (match := _TERM.fullmatch(line)):
                raise refusal(
                    line.place, f"a term reads MF{number}='low':'trimf',[0 2 4]. Type-2 terms cannot be read."
                )
            title = unquoted(Text(match[1].strip(), line.place))
            id, shape = _fresh(title, names), _shape(match[2].lower(), Text(match[3], line.place))
            terms[id] = Fields(line.place, [("title", title), ("shape", shape)]) if title and id != title else shape
    id = _fresh(name, taken)
    fields = Fields(place, [("title", name)] if id != name else [])
    fields["range"] = Items(bounds.place, [Text(_spelt(end), bounds.place) for end in ends])
    fields["terms"] = terms
    return _Variable(id, str(name), [Text(term, place) for term in terms], fields)


def _spelt(number: float) -> str:
    return repr(min(max(number, -_FAR), _FAR)).removesuffix(".0")


def _shape(function: str, text: Text) -> Text:
    given = numbers(text)
    if function == "linear":
        kind, values = "linear", given
    elif function == "rampmf" and len(given) == 2:  # this and the next are fuzzylite's
        kind, values = "right_shoulder" if given[0] <= given[1] else "left_shoulder", sorted(given)
    elif function == "rectmf" and len(given) == 2:
        kind, values = "trapezoid", sorted(given * 2)
    elif function in FUNCTIONS:
        kind, order = FUNCTIONS[function]
        if len(given) < len(order) or any(given[len(order) :]):  # early versions pad the numbers with zeros
            raise refusal(text.place, f"{function} takes {len(order)} numbers, not {len(given)}.")
        values = [given[at] for at in order]
    else:
        remedy = suggestion(function, [*FUNCTIONS, "linear"])
        raise refusal(text.place, f'the membership function "{function}" is not supported.{remedy}')
    if kind in ("z_curve", "s_curve") and values[0] > values[1]:  # MATLAB makes this a step half way
        values = [sum(values) / 2] * 2
    if kind == "trapezoid" and math.isinf(values[0]) != math.isinf(values[3]):
        kind, values = ("left_shoulder", values[2:]) if math.isinf(values[0]) else ("right_shoulder", values[:2])
    for at in {"gaussian": (1,), "bell": (1,), "two_gaussians": (1, 3)}.get(kind, ()):
        values[at] = abs(values[at])  # training can leave a width negative, and only its square counts
    return Text(f"{kind}({', '.join(map(_spelt, values))})", text.place)


def _methods(system: Section, is_sugeno: bool) -> Iterable[tuple[str, Node]]:
    """A Sugeno system always scales and sums, whatever its file says."""
    for key, ours in METHODS.items():
        if is_sugeno and ours in ("implication", "aggregate"):
            continue
        if name := system.text(key):
            yield Text(ours, name.place), Text(_SPELLINGS.get(fold(name), fold(name)), name.place)


def _sentence(line: Text, inputs: list[_Variable], outputs: list[_Variable], problems: Problems) -> list[Text]:
    if not (match := _RULE.fullmatch(line)):
        raise refusal(line.place, 'a rule reads "1 2, 3 (1) : 1": terms, conclusions, weight, and 1 (and) or 2 (or).')
    asked, given, weight = (numbers(Text(part, line.place)) for part in match.groups()[:3])
    if (len(asked), len(given), len(weight)) != (len(inputs), len(outputs), 1):
        wanted = f"{len(inputs)} before the comma, {len(outputs)} after it and a weight"
        raise refusal(line.place, f"this rule has the wrong count of numbers. It needs {wanted}.")
    if any(number % 1 for number in given):
        raise refusal(line.place, "a hedge in a conclusion is not supported. Give the output a term for it.")
    conditions, conclusions = (
        [_proposition(one, number, line) for one, number in zip(side, terms, strict=True) if number]
        for side, terms in ((inputs, asked), (outputs, given))
    )
    if not conditions:
        raise refusal(line.place, "this rule names no input. Give it a term, or delete it.")
    if not conclusions:
        problems.warn(line.place, say("This rule concludes nothing, and is left out."))
        return []
    condition = (" and " if match[4] == "1" else " or ").join(conditions)
    weighted = "" if weight == [1] else f" with {_spelt(weight[0])}"
    return [Text(f"if {condition} then {' and '.join(conclusions)}{weighted}", line.place)]


def _proposition(variable: _Variable, number: float, line: Text) -> str:
    term, hedge = divmod(round(min(abs(number), _FAR) * 100), 100)
    if not 1 <= term <= len(variable.terms):
        raise refusal(line.place, f"{variable.name} has no term {number:g}: it has {len(variable.terms)}.")
    if hedge not in HEDGES:
        raise refusal(line.place, f"the hedge in {number:g} is not supported. Give {variable.name} a term for it.")
    words = [*(["not"] if number < 0 else []), *HEDGES[hedge], variable.terms[term - 1]]
    starts = {name.lower().strip("_").partition("_")[0] for name in variable.terms} if words[1:] else set()
    if not starts.isdisjoint(words[:-1]):  # without brackets, the hedge could be read as part of a term's name
        return f"{variable.id} is {' '.join(words[:-1])} ({words[-1]})"
    return f"{variable.id} is {' '.join(words)}"


def _warn_of_negations(lines: Sequence[Text], problems: Problems) -> None:
    conclusions = (Text(line.partition(",")[2].partition("(")[0], line.place) for line in lines)
    if negated := [given for given in conclusions if min(numbers(given)) < 0]:
        warning = say(
            "Rules with a negated conclusion: {count}. This is the first. As in MATLAB, the rule gives all that is "
            "not the term. fuzzylite gives the term itself at 1 less the rule's strength, so its scores differ.",
            count=len(negated),
        )
        problems.warn(negated[0].place, warning)


def _warn_of_dialects(written: Fields, rules: Items, outputs: list[_Variable], problems: Problems) -> None:
    """Where the tools that write this format differ, and the file does not show which one did."""
    for rule in [rule for rule in rules if isinstance(rule, Text) and " extremely " in rule][:1]:
        problems.warn(rule.place, say('"Extremely" is read as in fuzzylite. Other tools may define it differently.'))
    method = written.get("defuzzify")
    ranges = [one.fields["range"] for one in outputs]
    is_signed = any(isinstance(ends, Items) and str(ends[0]).startswith("-") for ends in ranges)
    if is_signed and isinstance(method, Text) and method in ("smallest_of_maxima", "largest_of_maxima"):
        problems.warn(method.place, say("The maxima are compared by value. MATLAB may compare them by magnitude."))
