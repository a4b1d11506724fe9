import pytest

TAXONOMY = """\
sources:
  water: {}
  karst: {parent: water, leads_to: [inrush]}
  sand: {leads_to: [inrush]}
  boulders: {leads_to: [inrush]}
accidents:
  inrush: {}
  mud_rush: {parent: inrush}
  jam: {}
"""
COUNTS = "cases: {with: 20, without: 60}, counts: {karst: {with: 15, without: 9}, sand: {with: 8, without: 12}}"
RECORDS = """\
Site,Accidents,Sources
A,inrush; jam,karst; sand
B,mud_rush,karst
C,inrush,sand
D,jam,karst
E,jam,sand
F,-,sand
G,jam,none
H,inrush,boulders
"""


def bayes(prior, ratio):
    return prior * ratio / (prior * ratio + 1 - prior)


@pytest.fixture
def study(project):
    def write(keys=COUNTS, more="", files=None, prior="2%"):
        return project(f"{TAXONOMY}case_studies:\n  c: {{accident: inrush, prior: {prior}, {keys}}}\n{more}", files)

    return write


def test_counts_give_likelihoods_posterior_and_rank(study, evaluate):
    expected = {"c.likelihood_with.karst": 0.75, "c.likelihood_without.karst": 0.15, "c.ratio.sand": 2}
    expected |= {"c.posterior.karst": bayes(0.02, 5), "c.rank.karst": 1, "c.rank.sand": 2, "c.probability": 0.02}
    assert evaluate(study(), *expected) == pytest.approx(expected)


def test_the_interval_holds_the_posterior_and_widens_with_credibility(study, evaluate):
    low, high = evaluate(study(), "c.low.karst", "c.high.karst").values()
    lower, higher = evaluate(study(f"{COUNTS}, credibility: 99%"), "c.low.karst", "c.high.karst").values()
    assert lower < low < bayes(0.02, 5) < high < higher


def test_a_section_multiplies_the_ratios_of_its_sources_and_names_the_uncounted(study, tunrisk, evaluate):
    folder = study(more="sections:\n  s: {from: 0, to: 10, sources: [karst, sand, boulders]}\n")
    assert evaluate(folder, "c.probability", "--section", "s")["c.probability"] == pytest.approx(bayes(0.02, 10))
    assert "too few records of boulders" in tunrisk("eval", folder, "c.probability", "--section", "s").err


def test_a_source_and_its_parent_count_once(study, evaluate):
    keys = COUNTS.replace("sand:", "water:")
    folder = study(
        keys, "sections:\n  s: {from: 0, to: 10, sources: [karst]}\n  t: {from: 10, to: 20, sources: water}\n"
    )
    found = [evaluate(folder, "c.probability", "--section", one)["c.probability"] for one in "st"]
    assert found == pytest.approx([bayes(0.02, 5), bayes(0.02, 2)])


def test_less_than_the_prior_is_not_called_safe(study, tunrisk):
    folder = study(COUNTS.replace("with: 8", "with: 1"))
    assert "does not make it safe" in tunrisk("eval", folder, "c.probability", "--set", "sand=1").err


def test_a_zero_count_is_corrected_and_flagged(study, evaluate, report):
    folder = study(COUNTS.replace("without: 9", "without: 0"))
    assert evaluate(folder, "c.ratio.karst")["c.ratio.karst"] == pytest.approx((15.5 / 21) / (0.5 / 61))
    done = report(folder)
    assert "karst has a count of zero" in done.warnings
    assert "zero count" in done.html


def test_records_are_counted_up_the_taxonomy(study, evaluate, report):
    folder = study("records: cases.csv", files={"cases.csv": RECORDS})
    assert list(evaluate(folder, "c.ratio.karst", "c.ratio.sand").values()) == pytest.approx([2, 1])
    assert "| jam | 1 | 2 | 1 |" in report(folder).markdown


def test_the_cut_drops_a_rare_source_and_the_records_that_had_only_it(study, evaluate, tunrisk):
    folder = study("records: cases.csv, rare_below: 20%", files={"cases.csv": RECORDS})
    assert evaluate(folder, "c.ratio.karst")["c.ratio.karst"] == pytest.approx((2 / 3) / (1 / 4))
    assert "leaves boulders out as rare" in tunrisk("eval", folder, "c.posterior.boulders").err


def test_a_column_of_marks_reads_like_a_list(study, evaluate):
    table = "Inrush,Karst,sand\nyes,1,\nyes,1,1\nyes,0,1\nno,1,0\n,0,1\nno,,1\nno,0,0\n"
    found = evaluate(study("records: cases.csv", files={"cases.csv": table}), "c.ratio.karst", "c.ratio.sand")
    assert list(found.values()) == pytest.approx([(2 / 3) / (1 / 4), (2 / 3) / (2 / 4)])


def test_counts_may_be_a_table(study, evaluate):
    folder = study(
        "cases: {with: 20, without: 60}, counts: n.csv", files={"n.csv": "Source;With;Without\nkarst;15;9\n"}
    )
    assert evaluate(folder, "c.ratio.karst")["c.ratio.karst"] == pytest.approx(5)


def test_samples_carry_the_prior(study, evaluate):
    found = evaluate(study(prior='"uniform(0, 0.1)"'), "c.posterior.karst", "--samples", 2000)["c.posterior.karst"]
    assert found["p95"] == pytest.approx(bayes(0.095, 5), rel=0.01)


@pytest.mark.parametrize(
    ("keys", "table", "words"),
    [
        (COUNTS.replace("15", "25"), "", "karst is counted in 25"),
        (COUNTS.replace("15", "1.5"), "", "whole number"),
        (COUNTS.replace("without: 60", "without: 0"), "", "both with and without"),
        (COUNTS.replace("karst", "karts"), "", 'Did you mean "karst"'),
        (f"{COUNTS}, records: t.csv", RECORDS, "counted for you"),
        ("records: t.csv", RECORDS.replace("D,jam,karst", "D,jam,kars"), "t.csv:5"),
        ("records: t.csv", "inrush,karst\n1,1\n0,maybe\n", "t.csv:3"),
        ("records: t.csv", "inrush,karst,boulder\n1,1,1\n0,1,0\n", 'Did you mean "boulders"'),
        ("records: t.csv", "inrush,site\n1,A\n0,B\n", "no record names a source"),
    ],
)
def test_faults_are_refused(study, refused, keys, table, words):
    assert words in refused(study(keys, files={"t.csv": table}))


def test_the_pack_says_what_its_records_and_prior_are(project, report, evaluate):
    folder = project("use: [tbm_geology]\nrisks:\n  R: {probability: tbm_collapse.probability, consequence: severe}\n")
    done = report(folder)
    for page in (done.html, done.markdown):
        assert all(words in page for words in ("not safe tunnelling", "assumption", "Gravel ground (7.7%)"))
    narrower = evaluate(folder, "tbm_collapse.rank.high_in_situ_stress", "--set", "tbm_rare_source_cut=26%")
    assert list(narrower.values()) == [3]


def test_a_correction_that_turns_the_evidence_round_is_flagged(project, report):
    folder = project("""
        sources: {karst: {}}
        accidents: {inrush: {}}
        case_studies:
          c: {accident: inrush, prior: 0.02, cases: {with: 60, without: 8}, counts: {karst: {with: 2, without: 0}}}
        """)
    assert "against its own records" in report(folder).warnings
