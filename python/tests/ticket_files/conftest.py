import pytest

from fareindex.intake.store import ecb_history


@pytest.fixture
def home(tmp_path, monkeypatch):
    """Where a workspace will be. It goes without the ECB's history, which takes a second to store."""
    monkeypatch.setattr(ecb_history, "stage", lambda stage: None)
    return tmp_path / "workspace"
