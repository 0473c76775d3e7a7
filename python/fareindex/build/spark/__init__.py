"""Running the dbt project on Apache Spark: in a session of our own, or on a Thrift server."""

import contextlib
from collections.abc import Iterator
from importlib.util import find_spec

from fareindex.build.plan import Plan
from fareindex.build.spark.settings import Settings
from fareindex.build.spark.store import Store
from fareindex.errors import FareindexError


@contextlib.contextmanager
def connected(plan: Plan) -> Iterator[Store]:
    """Make dbt's `spark` target work on the plan's workspace. Call this while holding its lock."""
    if not (find_spec("pyspark") and find_spec("dbt.adapters.spark")):
        raise FareindexError("--target spark needs the spark extra: pip install 'fareindex[spark]'")
    from fareindex.build.spark import adapter, session

    settings = Settings.from_environment()
    store = Store.open(plan, settings)
    driver = contextlib.nullcontext() if settings.thrift_host else session.running(store, settings)
    with driver, adapter.installed(plan, store):
        yield store
