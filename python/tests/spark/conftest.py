import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).parent))
pytest.register_assert_rewrite("spark_checks")


@pytest.fixture(scope="module", autouse=True)
def environment():
    """Settings for a module's builds. The user's own are put aside, so that no test reaches their cluster."""
    with pytest.MonkeyPatch.context() as patch:
        for name in ("MASTER", "CONF", "HOST", "PORT", "USER"):
            patch.delenv(f"FAREINDEX_SPARK_{name}", raising=False)
        for name in ("SPARK_CONF_DIR", "SPARK_HOME", "SPARK_REMOTE", "HADOOP_CONF_DIR"):
            patch.delenv(name, raising=False)
        patch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
        yield patch
