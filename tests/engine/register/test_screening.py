"""Random rules, screened over all sections at once, against each section worked out by itself."""

import random

import pytest
import yaml

from tunrisk.engine.evaluation.unknowns import Unknown
from tunrisk.engine.knowledge.problems import Problems
from tunrisk.engine.register.study import Study
from tunrisk.engine.register.survey.presence import chance_present, survey_of


def assert_agree(folder, ids, within):
    survey = survey_of(Study.load(folder).situations())
    for id in ids:
        for place, verdict in zip(survey.places, survey.verdicts(id), strict=True):
            try:
                alone = chance_present(survey.scope(place), id, Problems())
            except Unknown as unknown:
                assert set(verdict) == set(unknown.needs), (id, place.id)
            else:
                assert verdict == pytest.approx(alone, rel=within, abs=0), (id, place.id)


@pytest.mark.parametrize("seed", range(6))
def test_screening_all_sections_at_once_agrees_with_each_by_itself(seed, project):
    draw, facts = random.Random(seed), ["a", "b", "c"]
    sources = {"group": {}}
    for number in range(10):
        atoms = [*(f"{fact} > {draw.randint(0, 3)}" for fact in (*facts, "sum")), *list(sources)[1:]]
        first, second, third = draw.sample(atoms, 3)
        when = f"({first} {draw.choice(['and', 'or'])} not {second}) {draw.choice(['and', 'or'])} {third}"
        sources[f"s{number}"] = {"when": when} | ({"parent": "group"} if draw.random() < 0.3 else {})
    sections = {
        f"x{at}": {"from": at, "to": at + 1, "set": {fact: draw.randint(0, 4) for fact in facts if draw.random() < 0.7}}
        | ({"sources": ["s2"]} if at % 5 == 0 else {})
        for at in range(15)
    }
    hazards = {"h": {"accident": "bad", "sources": ["s3", "group"], "when": "c > 1"}}
    parameters = {fact: {} for fact in facts} | {"sum": "a + b"}
    data = {
        "parameters": parameters,
        "sources": sources,
        "accidents": {"bad": {}},
        "hazards": hazards,
        "sections": sections,
    }
    assert_agree(project(yaml.safe_dump(data)), [*sources, "h"], within=0)


@pytest.mark.parametrize("seed", range(4))
def test_rules_sampled_together_agree_with_each_worked_out_alone(project, seed):
    draw, sources = random.Random(seed), {"group": {}}
    for n in range(12):
        terms = [f"f{draw.randrange(3)} > {draw.randint(2, 8)}", f"f{draw.randrange(3)} < {draw.randint(2, 8)}"]
        terms[1] = draw.choice([terms[1], *(f"{draw.choice(['', 'not '])}s{at}" for at in range(n))])
        sources[f"s{n}"] = {"when": f" {draw.choice(['and', 'or'])} ".join(terms)}
        sources[f"s{n}"] |= {"parent": "group"} if n % 4 == 0 else {}
    facts = [{f"f{n}": draw.choice([3, 7, "uniform(1, 9)", "normal(5, 1)"]) for n in range(3)} for _ in range(6)]
    del facts[0]["f0"], facts[1]["f1"]
    data = {
        "parameters": {f"f{n}": {"unit": "m"} for n in range(3)},
        "sources": sources,
        "accidents": {"x": {}},
        "hazards": {"h": {"accident": "x", "sources": ["s1", "s6"], "when": "f2 > 4"}},
        "sections": {f"S{at}": {"from": at, "to": at + 1, "set": one} for at, one in enumerate(facts)},
    }
    assert_agree(project(yaml.safe_dump(data)), [*sources, "h"], within=1e-6)
