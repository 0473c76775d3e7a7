"""Which Spark to use, from the environment. The profile reads the rest of a Thrift connection."""

import os
from dataclasses import dataclass

import yaml

from fareindex.errors import InputError

MASTER = "FAREINDEX_SPARK_MASTER"
CONF = "FAREINDEX_SPARK_CONF"
THRIFT_HOST = "FAREINDEX_SPARK_HOST"
THRIFT_PORT = "FAREINDEX_SPARK_PORT"
# Set for the profile by `fareindex run`, never by the user.
SCHEMA = "FAREINDEX_SPARK_SCHEMA"


@dataclass(frozen=True)
class Settings:
    master: str
    conf: dict[str, str]
    thrift_host: str
    thrift_port: str

    @classmethod
    def from_environment(cls) -> "Settings":
        master, conf, host, port = (os.environ.get(n, "") for n in (MASTER, CONF, THRIFT_HOST, THRIFT_PORT))
        if host and (master or conf):
            raise InputError(
                f"{THRIFT_HOST} names a Thrift server, which has its own master and configuration. "
                f"Unset it, or unset {MASTER} and {CONF}."
            )
        if port and not port.isdecimal():
            raise InputError(f"{THRIFT_PORT} must be a port number, not {port!r}.")
        return cls(master or "local[*]", _properties(conf), host, port)

    @property
    def is_local(self) -> bool:
        return self.master.partition("[")[0] == "local"


def _properties(text: str) -> dict[str, str]:
    try:
        # This loader keeps every value as it was written.
        parsed = yaml.load(text or "{}", yaml.BaseLoader)
    except yaml.YAMLError:
        parsed = None
    if not isinstance(parsed, dict) or not all(
        name.startswith("spark.") and isinstance(value, str) for name, value in parsed.items()
    ):
        raise InputError(f"{CONF} must map Spark properties to values, like '{{spark.executor.memory: 8g}}'.")
    return parsed
