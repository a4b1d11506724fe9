"""Giving the words in a project's values their numbers, which can be done only once every fact has been read."""

import re
from collections.abc import Mapping

from ..knowledge.base import Knowledge
from ..knowledge.entries import Entry
from ..knowledge.located import Text
from ..knowledge.problems import Problems
from ..knowledge.reading import Value
from ..knowledge.spellings import plain_number
from ..values.formula import Formula, formula
from ..values.words import Vocabulary, with_words

_WORDS = re.compile(r"(?:[^\W\d]|\d+[^\W\da-zA-Z])[\w\s&/·,()+-]*")
_CALL = re.compile(r"\w\(")


class Worded(Entry):
    """An entry that may take words for its values."""

    @property
    def vocabulary(self) -> Vocabulary | None:
        raise NotImplementedError


def quote_if_words(text: Text) -> Text:
    """Several words, such as `open shield`, are no formula. In quotes they can wait for the fact that takes them."""
    if not _WORDS.fullmatch(text) or _CALL.search(text):
        return text
    try:
        formula(plain_number(text).strip())
    except ValueError as error:
        if "cannot read" in str(error) or "not a function" in str(error) or "no meaning" in str(error):
            return Text(f'"{" ".join(text.split())}"', text.place)
    return text


def vocabularies(knowledge: Knowledge) -> Mapping[str, Vocabulary]:
    return {id: words for id, entry in knowledge.of(Worded).items() if (words := entry.vocabulary)}


def spelt_out(knowledge: Knowledge, text: str, fact: str | None = None) -> Formula:
    """The formula of a text, which may be the value of a fact."""
    facts = knowledge.derived(vocabularies)
    if fact not in facts and not (plain := formula(text)).words and facts.keys().isdisjoint(plain.names):
        return plain
    return with_words(text, facts.get(fact or ""), facts, lambda id: id in knowledge.entries or id in knowledge.broken)


def spelling_of(knowledge: Knowledge) -> object:
    """All that `spelt_out` depends on besides the text and its fact."""
    return knowledge.derived(vocabularies), knowledge.entries.keys() | knowledge.broken


def spell_out_words(knowledge: Knowledge, spelt: dict[tuple[str, str | None], Formula], problems: Problems) -> set[str]:
    """Complete each value's formula in place, through those `spelt` so far. Gives the entries in which that fails."""
    facts, faulty = knowledge.derived(vocabularies), set()
    for id, entry in knowledge.entries.items():
        for value in entry.values:
            if not (facts or value.formula.words or value.formula.is_respelt):
                continue
            fact = _fact_set_by(value, entry) if facts else None
            key = (value.text, fact if fact in facts else None)
            try:
                if key not in spelt:
                    spelt[key] = spelt_out(knowledge, *key)
                object.__setattr__(value, "formula", spelt[key])
            except ValueError as error:
                problems.error(value.place, f"{value.name}: {error}")
                faulty.add(id)
    return faulty


def _fact_set_by(value: Value, entry: Entry) -> str:
    """A parameter's own value has the parameter's name, and one under `set` ends in it."""
    before, _, last = value.name.rpartition(".")
    return last if before.endswith(".set") or (value.name == entry.id and isinstance(entry, Worded)) else ""
