import datetime as dt
import errno
import itertools
import os
import shutil

import pytest

from fareindex.publishing import publish
from oversight.two_routes import AS_OF


def test_a_full_disk_at_any_write_is_recovered(built, tmp_path, monkeypatch):
    """Every step that `publish` makes durable ends in a rename. Each one fails in turn."""
    begun = built.copy(tmp_path / "begun")
    begun.publish("2021-04-08")
    whole = begun.copy(tmp_path / "whole")
    whole.publish(AS_OF, "--series", "EUEUE", "--series", "NANAE")
    desk = begun.copy(tmp_path / "broken")

    for failing in itertools.count():
        calls = itertools.count()

        def fail_once(function, calls=calls, failing=failing):
            def wrapper(*arguments):
                if next(calls) == failing:
                    raise OSError(errno.ENOSPC, "No space left on device")
                return function(*arguments)

            return wrapper

        with monkeypatch.context() as patch:
            for name in ("rename", "replace"):
                patch.setattr(os, name, fail_once(getattr(os, name)))
            try:
                publish(desk.workspace, dt.date.fromisoformat(AS_OF), series=["EUEUE", "NANAE"])
                break
            except OSError:
                pass
        assert desk.files().items() <= whole.files().items()
        desk.publish(AS_OF, "--series", "EUEUE", "--series", "NANAE")
        assert desk.files() == whole.files()
        assert "2 publications" in desk("verify", "--files-only")
        for folder in (desk.workspace.ledger, desk.workspace.published):
            folder.rename(tmp_path / f"{folder.name}{failing}")
            shutil.copytree(begun.workspace.root / folder.name, folder)
    assert failing > 5


def test_a_file_that_the_ledger_lacks_is_not_overwritten(desk):
    desk.workspace.published.mkdir()
    (desk.workspace.published / "SIDF_20210409_NANAE.csv").write_text("theirs")
    assert "never overwritten" in desk.publish(AS_OF, exit_code=1)
    assert desk.files() == {"SIDF_20210409_NANAE.csv": b"theirs"}


@pytest.mark.parametrize("lost", ["SIDF_20210409_EUEUE.csv", "SIDF_20210409_EUEUE_correction_1.csv"])
def test_a_lost_file_is_restored_as_it_was(desk, lost):
    desk.publish(AS_OF)
    desk.scale("EUEUE", AS_OF, 1.01)
    desk.publish(AS_OF)
    files = desk.files()
    (desk.workspace.published / lost).unlink()
    assert f"{lost} is missing" in desk("verify", exit_code=1)
    assert "Restored 1 file" in desk.publish(AS_OF)
    assert desk.files() == files
