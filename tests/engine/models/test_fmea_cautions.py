import pytest

CLASSIC = "exposure_years: 1\nfmeas:\n  f:\n    levels: {low: 0, medium: 50, high: 120}\n"


@pytest.mark.parametrize(
    ("keys", "item", "is_warned"),
    [
        ("", "severity: 10, occurrence: 4, detection: 1", True),
        ("", "severity: 9, occurrence: 1, detection: 1", True),
        ("", "severity: 8, occurrence: 1, detection: 1", False),
        ("", "severity: 10, occurrence: 5, detection: 1", False),
        ("", "severity: 1, occurrence: 10, detection: 1", False),
        ("", "severity: 10, occurrence: 1, detection: 1, status: closed", False),
        ("scale: [1, 5]", "severity: 5, occurrence: 1, detection: 1", True),
        ("scale: [1, 5]", "severity: 4, occurrence: 1, detection: 1", False),
    ],
)
def test_a_top_severity_at_a_low_level(project, warned, keys, item, is_warned):
    said = warned(project(f"{CLASSIC}    {keys}\n    items:\n      A: {{{item}}}"))
    assert ("project.yaml:8: warning: Item A has a severity" in said) == is_warned


@pytest.mark.parametrize(
    ("one", "other", "said"),
    [((2, 3), (7, 3), "for Severity, expert a gives 2"), ((2, 3), (6, 3), None), ((6, 6), (10, 10), "for the score")],
)
def test_experts_who_disagree(project, warned, one, other, said):
    ratings = (f"{{expert: {name}, severity: {s}, occurrence: {o}}}" for name, (s, o) in (("a", one), ("b", other)))
    told = warned(project(f"{CLASSIC}    items: {{A: {{ratings: [{', '.join(ratings)}]}}}}"))
    assert said in told if said else "disagree" not in told
