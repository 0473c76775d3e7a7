"""A Spark cluster and a Thrift server for the tests: real processes, on loopback, stopped by their ids."""

import contextlib
import json
import os
import socket
import subprocess
import time
from importlib.util import find_spec
from pathlib import Path

LOOPBACK = "127.0.0.1"
# For JVMs that live a minute or two and see little data.
JAVA_OPTIONS = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC -Xverify:none"
SMALL = {
    "spark.driver.memory": "1500m",
    "spark.driver.host": LOOPBACK,
    "spark.driver.bindAddress": LOOPBACK,
    "spark.driver.extraJavaOptions": JAVA_OPTIONS,
    "spark.executor.extraJavaOptions": JAVA_OPTIONS,
    "spark.ui.enabled": "false",
    "spark.locality.wait": "0",
    "spark.sql.shuffle.partitions": "1",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.constraintPropagation.enabled": "false",
    "spark.sql.ui.explainMode": "simple",
    "spark.sql.maxPlanStringLength": "1000",
    "spark.shuffle.compress": "false",
}
SECONDS_TO_START = 240


def conf(more):
    """A value for FAREINDEX_SPARK_CONF."""
    return json.dumps(SMALL | more)


def free_port():
    with socket.create_server((LOOPBACK, 0)) as server:
        return server.getsockname()[1]


@contextlib.contextmanager
def daemon(folder, *arguments, **variables):
    """Run `spark-class *arguments`, and yield a function that waits for a line in its log."""
    home = Path(find_spec("pyspark").origin).parent
    folder.mkdir()
    log = folder / "log"
    environment = os.environ | {
        "SPARK_HOME": str(home),
        "SPARK_LOCAL_IP": LOOPBACK,
        "SPARK_LOCAL_DIRS": str(folder),
        "SPARK_DAEMON_MEMORY": "256m",
        "SPARK_DAEMON_JAVA_OPTS": f"{JAVA_OPTIONS} -Dspark.master.rest.enabled=false",
        **variables,
    }
    command = [home / "bin/spark-class", *map(str, arguments)]
    with log.open("wb") as output:
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=output, stderr=output)

    def wait_for(line):
        deadline = time.monotonic() + SECONDS_TO_START
        while line not in log.read_text():
            assert process.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.5)

    try:
        yield wait_for
    finally:
        process.terminate()
        try:
            process.wait(30)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()


@contextlib.contextmanager
def cluster(folder):
    """A master and two workers of one core each. Yields the master's URL."""
    port = free_port()
    url = f"spark://{LOOPBACK}:{port}"
    loopback = ("--host", LOOPBACK, "--webui-port", 0)
    with contextlib.ExitStack() as stack:
        master = ("org.apache.spark.deploy.master.Master", *loopback, "--port", port)
        stack.enter_context(daemon(folder / "master", *master))("I have been elected leader")
        waits = []
        for place in (folder / "worker1", folder / "worker2"):
            worker = ("org.apache.spark.deploy.worker.Worker", *loopback, "--work-dir", place / "work")
            waits.append(stack.enter_context(daemon(place, *worker, "--cores", 1, "--memory", "1g", url)))
        for wait_for in waits:
            wait_for("Successfully registered with master")
        yield url


@contextlib.contextmanager
def thrift_server(folder):
    """A server whose own time zone is not UTC. Yields its port."""
    port = free_port()
    properties = SMALL | {
        "spark.sql.session.timeZone": "Asia/Tokyo",
        "spark.hadoop.hive.server2.thrift.bind.host": LOOPBACK,
        "spark.hadoop.hive.server2.thrift.port": port,
    }
    arguments = [word for name, value in properties.items() for word in ("--conf", f"{name}={value}")]
    server = ("--class", "org.apache.spark.sql.hive.thriftserver.HiveThriftServer2", "spark-internal")
    submit = ("org.apache.spark.deploy.SparkSubmit", "--master", "local[2]")
    with daemon(folder / "thrift", *submit, *arguments, *server, SPARK_DAEMON_MEMORY="1500m") as wait_for:
        wait_for("Starting ThriftBinaryCLIService on port")
        yield port
