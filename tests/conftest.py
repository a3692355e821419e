import os

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=200)
settings.load_profile("seeded")

# The product turns these checks off for speed. Under test, every OpenGL error raises.
os.environ["PYOPENGL_ERROR_CHECKING"] = "1"


def pytest_xdist_auto_num_workers():
    """One more than the cores, because a test of the real window mostly waits."""
    return (os.cpu_count() or 1) + 1


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs everything, so a skip there means that something went untested."""
    report = yield
    if report.skipped and os.environ.get("CI", "").lower() == "true":
        report.outcome = "failed"
        report.longrepr = f"A skip is a failure when CI=true. {report.longrepr[2]}"
    return report


@pytest.fixture(scope="session")
def opengl():
    from camdemo.errors import MachineError
    from camdemo.render.gl.context import hidden_surface

    try:
        hidden_surface()
    except MachineError as error:
        pytest.skip(str(error))
