import pytest

import calc
from tests.app.windows import settle
from tests.designs import changed


@pytest.fixture
def quick_project():
    """The pier without its Level 2 pushover, which is most of its calculation."""
    return {**calc.example("pile-pier-h29"), "designs": [changed("pile-pier-h29", {"level2.check": False})]}


@pytest.fixture
def pier(window, quick_project):
    window.state.reset(quick_project)
    settle(window)
    return window
