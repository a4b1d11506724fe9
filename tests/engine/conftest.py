import pytest


@pytest.fixture
def warned(tunrisk):
    """What `tunrisk check` says of a project that has no errors."""

    def call(folder):
        done = tunrisk("check", folder)
        assert done.status == 0, done.err
        return done.err

    return call
