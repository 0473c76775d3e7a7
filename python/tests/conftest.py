import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

from fareindex.files import digest
from fareindex.workspace import Workspace
from support import CONFORMANCE, cli

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of reference data beside the checkout."""
    folder = Path(__file__).resolve().parents[2].parent / "shared"
    if not folder.is_dir():
        pytest.skip("needs the reference data in ../shared")
    return folder


@pytest.fixture(scope="session", autouse=True)
def shared_parse(tmp_path_factory):
    """Give each new workspace dbt's parse from an earlier one. dbt checks that it still applies."""
    from fareindex.build import invocation

    base = tmp_path_factory.getbasetemp()
    folder = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    invoke = invocation.invoke

    def invoke_with_parse(plan, arguments, progress):
        kept = folder / f"{digest([plan.project.root, plan.target])}.msgpack"
        own = plan.workspace.scratch / plan.target / "target" / "partial_parse.msgpack"
        if kept.exists():
            own.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(kept, own)
        try:
            return invoke(plan, arguments, progress)
        finally:
            if own.exists() and not kept.exists():
                Path(shutil.copyfile(own, f"{kept}.{os.getpid()}")).replace(kept)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(invocation, "invoke", invoke_with_parse)
        for name in ("FAREINDEX_WORKSPACE", "FAREINDEX_SEEDS"):
            patch.delenv(name, raising=False)
        yield


@pytest.fixture(scope="session")
def conformance_workspace(shared, tmp_path_factory):
    """The conformance case, built once. A test that writes must work on a copy."""
    root = tmp_path_factory.mktemp("conformance")
    cli("run", shared / "conformance/input", "--workspace", root, *CONFORMANCE)
    return Workspace.open(root)


@pytest.fixture(scope="session")
def demo_workspace(tmp_path_factory):
    """What `fareindex demo` leaves. A test that writes must work on a copy."""
    root = tmp_path_factory.mktemp("demo")
    cli("demo", "--workspace", root)
    return Workspace.open(root)
