"""The Spark driver of one build. dbt-spark finds this session, and so starts none of its own."""

import contextlib
import os
import shutil
import subprocess
import warnings
from collections.abc import Iterator
from pathlib import Path

from py4j.protocol import Py4JError
from pyspark import SparkConf, SparkContext
from pyspark.errors import PySparkException
from pyspark.java_gateway import launch_gateway
from pyspark.sql import SparkSession

from fareindex.build.spark.settings import Settings
from fareindex.build.spark.store import Store
from fareindex.errors import FareindexError

SECONDS_TO_EXIT = 30

# No data passes between Spark and pandas here.
warnings.filterwarnings("ignore", "PySpark does not yet fully support pandas")


@contextlib.contextmanager
def running(store: Store, settings: Settings) -> Iterator[None]:
    """The JVM holds the workspace's metastore, so it ends with the block, or when we are killed."""
    java = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"
    if not shutil.which(java):
        raise FareindexError("--target spark needs Java 17 or later, on the PATH or in JAVA_HOME.")
    if SparkContext._gateway is not None:
        raise FareindexError("This process already has a Spark driver. Run fareindex in another.")

    conf = SparkConf(loadDefaults=False).setAll(list(_properties(store, settings).items()))
    with contextlib.ExitStack() as stack:
        log = stack.enter_context(store.log.open("wb"))
        try:
            gateway = launch_gateway(conf, {"cwd": store.folder, "stdout": log, "stderr": log})
            stack.callback(_end, gateway.proc)
            stack.callback(gateway.shutdown)
            session = SparkSession(SparkContext(gateway=gateway))
            stack.callback(_stop, session)
            session.sql("show schemas").collect()
        except (Py4JError, PySparkException) as error:
            raise FareindexError(f"Spark did not start on {settings.master}. See {store.log}.") from error
        yield


def _properties(store: Store, settings: Settings) -> dict[str, str]:
    """Those that must be known at start-up. The ones that decide results are in the profile."""
    defaults = {"spark.app.name": "fareindex", "spark.ui.showConsoleProgress": "false"}
    if settings.is_local:
        defaults |= {
            "spark.driver.memory": "4g",
            "spark.driver.host": "127.0.0.1",
            "spark.driver.bindAddress": "127.0.0.1",
            "spark.ui.enabled": "false",
            # With no UI to show them, describing each step of a plan is wasted work.
            "spark.sql.ui.explainMode": "simple",
            "spark.local.dir": str(store.folder / "spill"),
            "spark.sql.shuffle.partitions": str(2 * (os.cpu_count() or 1)),
        }
    metastore = f"jdbc:derby:;databaseName={store.metastore};create=true"
    fixed = {
        "spark.master": settings.master,
        "spark.sql.catalogImplementation": "hive",
        "spark.sql.warehouse.dir": str(store.location("default")),
        "spark.hadoop.javax.jdo.option.ConnectionURL": metastore,
    }
    return defaults | settings.conf | fixed


def _stop(session: SparkSession) -> None:
    # The JVM may be gone already.
    with contextlib.suppress(Py4JError, OSError):
        session.stop()


def _end(jvm: subprocess.Popen[bytes]) -> None:
    """PySpark keeps one JVM for the life of the process, and has no call that ends it."""
    SparkContext._gateway = SparkContext._jvm = SparkContext._active_spark_context = None
    SparkSession._instantiatedSession = SparkSession._activeSession = None
    try:
        # It exits when its input closes.
        jvm.communicate(timeout=SECONDS_TO_EXIT)
    except subprocess.TimeoutExpired:
        jvm.kill()
        jvm.wait()
