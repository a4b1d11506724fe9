"""Chances through the graph of causes, against every state enumerated and against closed forms."""

import itertools
import json
import math
import random
from statistics import NormalDist

import numpy as np
import pytest
import yaml

from tunrisk.engine.knowledge.problems import KnowledgeError
from tunrisk.engine.register.study import Study

SITE = """
    exposure_years: 1
    parameters: {depth: {unit: m}, q: {title: Rock quality}}
    sources:
      fault: {probability: 0.4, leads_to: {inrush: 0.2, wet_hole: 0.8}}
      wet_hole: {probability: 0.05}
      squeezing: {when: depth > 350 * q ** (1 / 3), leads_to: {trapped: 0.3}}
      crushing: {when: squeezing and depth > 250}
      bursting: {when: q < 0.3}
    accidents: {inrush: {}, trapped: {}}
    sections:
      deep: {from: 0, to: 100, set: {depth: 600, q: 0.1}}
      unlogged: {from: 100, to: 200, set: {depth: 300}}
      vague: {from: 200, to: 300, set: {depth: 300, q: "lognormal(median=1, sigma=1)"}}
"""
SQUEEZES = NormalDist().cdf(3 * math.log(300 / 350))


def random_graph(seed):
    """Nodes in the order of their causes. Some have rules over earlier ones, and some take a gate as their chance."""
    draw = random.Random(seed)
    sources, accidents = ["s0", "s1", "s2", "s3"], ["a0", "a1", "a2"]
    order = sources + accidents

    def chance():
        return draw.choice([0.1, 0.25, 0.5, 0.7, 0.9, 1])

    nodes = {id: {"leads_to": {}} for id in order}
    links = draw.sample([pair for pair in itertools.combinations(order, 2) if pair[1] != "s1"], 6)
    for cause, effect in links:
        nodes[cause]["leads_to"][effect] = chance()
    for id in ["s0", "s1", *draw.sample(order[2:], 1)]:
        nodes[id]["probability"] = draw.choice([0.05, 0.3, 0.6])
    if draw.random() < 0.5:
        nodes["s3"]["when"] = draw.choice(["s0 and not s1", "s1 or (s2 and depth > 9)", "s0 + s1 + s2 == 2"])
    if draw.random() < 0.5:
        nodes["a2"]["probability"] = "both.probability"
    controls = {}
    for name in ("b0", "b1"):
        guarded = draw.sample(links, 2)
        ends = {"from": sorted({link[0] for link in guarded}), "to": sorted({link[1] for link in guarded})}
        controls[name] = {"barrier": {**ends, "fails": draw.choice([0.1, 0.4, "power.probability"])}}
    section = {"from": 0, "to": 1, "set": {"depth": draw.choice([5, 50])}}
    section["sources"] = draw.sample(sources, draw.choice([0, 0, 1]))
    section["observed"] = {id: draw.random() < 0.6 for id in draw.sample(order, draw.choice([0, 1, 2]))}
    if (off := draw.choice(sources)) not in section["sources"] and draw.random() < 0.2:
        section["overrule"] = {off: {"present": False, "reason": "test"}}
    return {
        "format": 1,
        "parameters": {"depth": 1},
        "events": {"power": 0.2},
        "gates": {"both": {"and": ["power", draw.choice(order[:-1])]}, "top": {"xor": ["a1", "s2"]}},
        "sources": {id: nodes[id] for id in sources},
        "accidents": {id: nodes[id] for id in accidents},
        "controls": controls,
        "sections": {"here": section},
    }


def enumerate_states(data, has_barriers):
    """The weight of every outcome of every coin, with what then holds. Impossible if all weights are zero."""
    nodes, section = data["sources"] | data["accidents"], data["sections"]["here"]
    barriers = {name: control["barrier"] for name, control in data["controls"].items() if has_barriers}
    coins = {"power": 0.2}
    coins |= {id: node["probability"] for id, node in nodes.items() if isinstance(node.get("probability"), float)}
    coins |= {(id, effect): p for id, node in nodes.items() for effect, p in node["leads_to"].items()}
    coins |= {name: one["fails"] for name, one in barriers.items() if isinstance(one["fails"], float)}
    tosses = np.array(list(itertools.product([False, True], repeat=len(coins)))).T
    up = dict(zip(coins, tosses, strict=True))
    weight = np.prod([np.where(up[name], p, 1 - p) for name, p in coins.items()], axis=0)
    never, held = np.zeros(len(weight), bool), {}
    rules = {
        "s0 and not s1": lambda: held["s0"] & ~held["s1"],
        "s1 or (s2 and depth > 9)": lambda: held["s1"] | (held["s2"] & (section["set"]["depth"] > 9)),
        "s0 + s1 + s2 == 2": lambda: sum(held[id].astype(int) for id in ("s0", "s1", "s2")) == 2,
    }
    for id, node in nodes.items():
        holds = up.get(id, never) | (id in section["sources"])
        if "when" in node:
            holds = holds | rules[node["when"]]()
        if node.get("probability") == "both.probability":
            holds = holds | (up["power"] & held[data["gates"]["both"]["and"][1]])
        for cause in (cause for cause in held if (cause, id) in up):
            carries = held[cause] & up[cause, id]
            for name, one in barriers.items():
                if cause in one["from"] and id in one["to"]:
                    carries = carries & up.get(name, up["power"])
            holds = holds | carries
        held[id] = never if id in section.get("overrule", ()) else holds
    for id, seen in section["observed"].items():
        weight = weight * (held[id] == seen)
    return weight, held


class Trials:
    trigger, rarity = None, None

    def __init__(self, size):
        self.size, self.drawn, self.random = size, {}, np.random.default_rng(1)

    def uniform(self, key):
        return self.drawn.setdefault(key, self.random.random(self.size))


def played(study, scope, ids, size=40_000):
    trials, entries = Trials(size), study.graph.entries
    return study.run(scope, lambda scope: {id: entries[id].holds(scope.of(id), "probability", trials) for id in ids})[0]


@pytest.mark.parametrize("seed", range(40))
def test_random_graphs_match_enumeration(seed, tmp_path):
    data = random_graph(seed)
    (path := tmp_path / "graph.yaml").write_text(yaml.safe_dump(data))
    study = Study.load(path)
    for has_barriers in (False, True):
        weight, held = enumerate_states(data, has_barriers)
        if not weight.any():
            with pytest.raises(KnowledgeError, match="cannot happen"):
                study.evaluate(["a2.probability"], None, "here", has_barriers, None, 0)
            continue
        weight = weight / weight.sum()
        wanted = {f"{id}.probability": weight @ holds for id, holds in held.items()}
        wanted["top.probability"] = weight @ (held["a1"] ^ held["s2"])
        if weight @ held["a2"]:
            wanted |= {f"{id}.given.a2": weight @ (held[id] & held["a2"]) / (weight @ held["a2"]) for id in held}
        found, _ = study.evaluate(wanted, None, "here", has_barriers, None, 0)
        assert found == pytest.approx(wanted, rel=1e-9, abs=1e-14)
        trials = played(study, study.scope(None, "here", has_barriers), held)
        for one, other in itertools.combinations_with_replacement(held, 2):
            together = weight @ (held[one] & held[other])
            assert (trials[one] & trials[other]).mean() == pytest.approx(together, abs=0.012), (one, other)


def test_rules_chain_and_say_what_they_lack(project, evaluate, tunrisk):
    folder = project(SITE)
    assert evaluate(folder, "crushing.present", "trapped.probability", "--section", "deep") == {
        "crushing.present": 1,
        "trapped.probability": 0.3,
    }
    done = tunrisk("eval", folder, "trapped.probability", "--section", "unlogged")
    assert done.status == 1
    assert "q is not known here" in done.err
    # False and unknown is false, and what does not rest on the rule is not held up by it.
    found = evaluate(folder, "crushing", "inrush.probability", "--section", "unlogged", "--set", "depth=100")
    assert found == pytest.approx({"crushing": 0, "inrush.probability": 0.08})


def test_an_uncertain_fact_gives_a_rule_its_chance(project, evaluate):
    found = evaluate(project(SITE), "crushing", "squeezing * crushing", "--section", "vague", "--samples", 4000)
    assert [one["mean"] for one in found.values()] == pytest.approx([SQUEEZES] * 2, abs=0.001)


def test_evidence_reweighs_an_uncertain_fact(project, evaluate):
    """Squeezing needs q < 0.63, so to have seen it makes q < 0.3 likelier, though no link joins the two."""
    folder = project(SITE.replace("to: 300,", "to: 300, observed: {trapped: yes},"))
    wanted = NormalDist().cdf(math.log(0.3)) / SQUEEZES
    assert evaluate(folder, "bursting", "--section", "vague")["bursting"] == pytest.approx(wanted, rel=0.01)
    sampled = evaluate(folder, "bursting", "squeezing", "--section", "vague", "--samples", 3000)
    assert [one["mean"] for one in sampled.values()] == pytest.approx([wanted, 1], rel=0.01)
    study = Study.load(folder)
    trials = played(study, study.scope(None, "vague", samples=40_000), ["bursting", "trapped"])
    assert (trials["bursting"].mean(), trials["trapped"].mean()) == pytest.approx((wanted, 1), abs=0.012)


def test_evidence_with_an_uncertain_prior_is_bayes_rule_on_the_mean(project, evaluate):
    text = SITE.replace("probability: 0.4", 'probability: "uniform(0, 0.2)"')
    folder = project(text.replace("to: 100,", "to: 100, observed: {wet_hole: yes},"))
    wanted = 0.1 * 0.81 / (0.1 * 0.81 + 0.9 * 0.05)
    assert evaluate(folder, "fault.probability", "--section", "deep")["fault.probability"] == pytest.approx(wanted)
    sampled = evaluate(folder, "fault.probability", "--section", "deep", "--samples", 2000)
    assert sampled["fault.probability"]["mean"] == pytest.approx(wanted, rel=0.002)


def test_what_has_been_seen_needs_no_facts(project, evaluate):
    folder = project(SITE.replace("to: 200,", "to: 200, observed: {squeezing: yes},"))
    found = evaluate(folder, "trapped.probability", "crushing", "inrush.probability", "--section", "unlogged")
    assert list(found.values()) == pytest.approx([0.3, 1, 0.08])


def test_evidence_that_cannot_happen_is_an_error_at_its_line(project, refused):
    said = refused(project(SITE.replace("to: 100,", "to: 100, observed: {squeezing: no},")))
    assert "project.yaml:12: what is observed (not squeezing) cannot happen" in said


def test_a_link_with_no_number_is_named_where_it_could_carry(project, evaluate, tunrisk):
    folder = project("""
        sources:
          karst: {leads_to: [inrush, cavity]}
          cavity:
          fault: {probability: 0.5, leads_to: {inrush: 0.2}}
        accidents: {inrush: {leads_to: {collapse: 0.5}}, collapse: }
        sections: {dry: {from: 0, to: 1}, wet: {from: 1, to: 2, sources: [karst]}}
    """)
    assert evaluate(folder, "collapse.probability", "--section", "dry") == {"collapse.probability": 0.05}
    assert evaluate(folder, "cavity.present", "--section", "wet") == {"cavity.present": 0}
    done = tunrisk("eval", folder, "collapse.probability", "--section", "wet")
    assert "project.yaml:3: the chance of collapse is asked through the link karst -> inrush" in done.err


def test_each_member_of_a_group_has_its_own_link(project, evaluate):
    folder = project("""
        sources:
          ground: {leads_to: {fall: 0.5}}
          joints: {parent: ground, probability: 0.2}
          clay: {parent: ground, leads_to: {fall: 0.1}}
        accidents: {fall: {parent: harm}, harm: }
        sections: {a: {from: 0, to: 1, sources: [clay]}, b: {from: 1, to: 2, sources: [ground]}, c: {from: 2, to: 3}}
    """)
    assert evaluate(folder, "harm.probability", "--section", "a")["harm.probability"] == pytest.approx(1 - 0.9 * 0.9)
    assert evaluate(folder, "fall.probability", "--section", "b")["fall.probability"] == pytest.approx(0.5)
    found = evaluate(folder, "ground.present", "fall.probability", "--section", "c")
    assert list(found.values()) == pytest.approx([0.2, 0.1])
    assert evaluate(folder, "fall.probability", "--section", "a", "--set", "ground=0") == {"fall.probability": 0}


def test_a_case_study_sees_sources_that_are_a_matter_of_chance(project, evaluate):
    folder = project("""
        use: [tbm_geology]
        sources:
          fault_zone: {probability: 0.25}
          face_falls: {probability: tbm_collapse.probability}
    """)
    odds = 30 / 47 / (16 / 40) / 99
    with_fault = odds / (1 + odds)
    whole = 0.25 * with_fault + 0.75 * 0.01
    found = evaluate(folder, "tbm_collapse.probability", "face_falls.probability", "fault_zone.given.face_falls")
    assert list(found.values()) == pytest.approx([whole, whole, 0.25 * with_fault / whole])


def test_a_limit_state_that_two_sources_share_counts_once(project, evaluate):
    folder = project("""
        parameters: {strength: {unit: MPa}}
        limit_states:
          ring: {variables: {load: "normal(0, 1)"}, modes: {cracks: strength - load}}
        sources:
          one: {probability: ring.probability, leads_to: {leak: 1}}
          other: {probability: ring.probability, leads_to: {leak: 1}}
        accidents: {leak: }
        sections: {a: {from: 0, to: 1, set: {strength: 1}}, b: {from: 1, to: 2, sources: [one]}}
    """)
    leak, ring = evaluate(folder, "leak.probability", "ring.probability", "--section", "a").values()
    assert leak == pytest.approx(ring) == pytest.approx(NormalDist().cdf(-1), rel=0.05)
    assert evaluate(folder, "leak.probability", "--section", "b") == {"leak.probability": 1}


def test_sharing_that_a_formula_hides_is_warned_of(project, warned, tunrisk):
    folder = project("""
        sources: {fault: {probability: 0.4, leads_to: {inrush: 0.2, collapse: 0.1}}}
        accidents: {inrush: , collapse: {probability: 0.5 * inrush.probability}}
        parameters: {guess: 0.1 if fault.present else 0.01}
    """)
    assert "both rest on fault" in tunrisk("eval", folder, "collapse.probability").err
    assert "neither yes nor no" in warned(folder)


def test_a_project_adds_numbers_to_a_pack_but_cannot_take_its_id(project, evaluate, refused):
    folder = project("use: [tbm_geology]\nsources: {mixed_ground: {probability: 0.5, leads_to: {collapse: 0.1}}}")
    assert evaluate(folder, "collapse.probability") == {"collapse.probability": 0.05}
    assert "defined twice" in refused(project("use: [tbm_geology]\nsources: {mixed_ground: {title: Mine}}"))


def test_a_long_chain_of_rules(project, evaluate, tunrisk):
    chain = {f"r{n}": {"when": f"r{n - 1} and r{max(n - 2, 0)}"} for n in range(1, 400)}
    data = {"parameters": {"depth": {}}, "sources": {"r0": {"when": "depth > 1"}, **chain}}
    folder = project(yaml.safe_dump(data))
    assert evaluate(folder, "r399", "--set", "depth=2") == {"r399": 1}
    assert "depth is not known" in tunrisk("eval", folder, "r399").err
    assert len(json.loads(tunrisk("suggest", folder, "--json").out)["unknown"]) == 400


def test_an_edit_reaches_the_chances_on_both_sides_of_it(project):
    text = SITE.replace("to: 100,", "to: 100, observed: {wet_hole: yes},")
    study = Study.load(project(text))
    study.evaluate(["inrush.probability", "fault.given.inrush"], None, "deep", False, None, 0)
    study = Study.load(project(text.replace("probability: 0.05", "probability: 1.000")), study)
    assert study.evaluate(["inrush.probability"], None, "deep", False, None, 0)[0] == pytest.approx(
        {"inrush.probability": 0.08}
    )


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("sources: {a: {probability: 40}}", "a probability must be from 0 to 1"),
        ("sources: {a: {leads_to: {b: 2}}, b: }", "a.leads_to.b is 2"),
        ("sources: {a: {leads_to: {b: nothing}}, b: }", '"nothing" is not defined'),
        ("sources: {a: {leads_to: [{b: 0.2}]}, b: }", "write {inrush: 0.2"),
        ("sources: {a: {when: b}, b: {when: a}}", "depends on itself"),
        ("sources: {a: {leads_to: {b: 1}}, b: {leads_to: {a: 1}}}", "leads back to itself"),
        ("sources: {a: {probability: g.probability}}\nevents: {e: 0.1}\ngates: {g: {or: [a, e]}}", "leads back"),
        ("sources: {a: {}, b: {}}\ncontrols: {c: {barrier: {from: a, to: b, fails: 0.1}}}", "no link joins"),
        ("controls: {c: {barrier: {fails: 0.1}}}", "say which links"),
        ("sources: {a: }\nsections: {s: {from: 0, to: 1, observed: {a: maybe}}}", "write yes or no"),
        ("sources: {a: }\nsections: {s: {from: 0, to: 1, overrule: {a: {present: no}}}}", '"reason" is missing'),
        ("sections: {s: {from: 0, to: 1, mix: {a: 70, b: 30}}}", "write each with its sign"),
        ("sections: {s: {from: 0, to: 1, mix: {a: 70%, b: 30%}}}", "among the ground types"),
        ("sources: {a: {when: 1 / (x - 1)}}\nparameters: {x: 1}", "gives no finite number"),
    ],
)
def test_faults(project, refused, text, said):
    found = refused(project(text))
    assert said in found
    assert found.count(said) <= 2
