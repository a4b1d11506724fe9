import pytest

from tunrisk.engine import load


@pytest.fixture
def register(project):
    """The register of a project, as data."""

    def call(text, years=1, **options):
        return load(project(f"exposure_years: {years}\n{text}")).register(**options)

    return call
