"""The graph of causes, and doses, at their limits and just past them."""

import pytest

from tunrisk.engine import limits


def test_sources_of_uncertain_presence_in_one_rule(project, evaluate, refused):
    def any_of(count):
        names = [f"s{at}" for at in range(count)]
        sources = "".join(f"  {name}: {{probability: 0.1}}\n" for name in names)
        return project(f"sources:\n{sources}  some: {{when: {' or '.join(names)}}}\n")

    assert evaluate(any_of(10), "some.present")["some.present"] == pytest.approx(1 - 0.9**10)
    assert "asks about 11 sources that are a matter of chance, and the limit is 10" in refused(any_of(11))


def test_the_graph_of_causes_shares_the_node_limit(project, tunrisk, monkeypatch):
    """Each of 6 sources leads to each of 6 others, and those to the accident."""
    links = ", ".join(f"b{at}: 0.5" for at in range(6))
    sources = [f"  a{at}: {{probability: 0.1, leads_to: {{{links}}}}}" for at in range(6)]
    sources += [f"  b{at}: {{leads_to: {{fall: 0.5}}}}" for at in range(6)]
    folder = project("\n".join(["accidents: {fall: {}}", "sources:", *sources]))
    assert tunrisk("eval", folder, "fall.probability").status == 0
    monkeypatch.setattr(limits, "BDD_NODES", 20)
    done = tunrisk("eval", folder, "fall.probability")
    assert (done.status, done.out) == (1, "")
    assert "the chance of fall needs a decision diagram of more than 20 nodes" in done.err


def test_a_chain_of_links_is_longer_than_python_can_recurse(project, evaluate):
    chain = "".join(f"  s{at}: {{leads_to: {{s{at + 1}: 0.999}}}}\n" for at in range(1, 1200))
    folder = project(f"sources:\n  s0: {{probability: 0.5, leads_to: {{s1: 0.999}}}}\n{chain}  s1200: {{}}\n")
    assert evaluate(folder, "s1200.present")["s1200.present"] == pytest.approx(0.5 * 0.999**1200)


def test_only_a_thousand_chains_of_causes_are_listed(project, tunrisk):
    """Three layers of 7, 11 and 13 sources, each linked to all of the next, make 1,001 chains."""
    layers = [[f"{letter}{at}" for at in range(size)] for letter, size in (("a", 7), ("b", 11), ("c", 13))]
    sources = [
        f"  {name}: {{leads_to: [{', '.join(following)}]}}"
        for layer, following in zip(layers, [*layers[1:], ["fall"]], strict=True)
        for name in layer
    ]
    folder = project("\n".join(["accidents: {fall: {}}", "sources:", *sources]))
    done = tunrisk("graph", folder, "--paths-to", "fall")
    assert len(set(done.out.splitlines())) == 1000
    assert "Only the first 1,000 chains are listed" in done.err


AIR = "time,position,co\n" + "".join(f"{time},{at},50000\n" for time in (0, 9000) for at in (-2000, 2000))


@pytest.fixture
def tube(project):
    """Nobody survives this air."""

    def write(people):
        text = f"evacuations:\n  tube: {{smoke: {{conditions: air.csv}}, preparation: 0, walking_speed: 1.2, {people}}}"
        return project(text, {"air.csv": AIR})

    return write


def test_the_exits_along_a_queue(tube, evaluate, refused):
    def queue(length):
        lengths = f"behind: {length}, entrance: {length}, ahead: 0, far_portal: 10"
        return tube(f"perception: 600, queue: {{people_per_metre: 0.01, {lengths}, exit_spacing: 1}}")

    assert evaluate(queue(1000), "tube.deaths")["tube.deaths"] == pytest.approx(10)
    assert "a queue may pass 1,000 exits" in refused(queue(1001))


def test_the_deaths_of_one_accident(tube, evaluate, tunrisk):
    def zone(people):
        return tube(f"exits: {{b: 100}}, zones: {{z: {{position: 0, people: {people}, perception: 600}}}}")

    assert evaluate(zone(20_000), "tube.at_least.20000")["tube.at_least.20000"] == pytest.approx(1)
    assert "up to 20,000 of them, not 20,001" in tunrisk("eval", zone(20_001), "tube.at_least.1").err
