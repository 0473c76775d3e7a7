"""The plugin of `fareindex.build.dbt_plugin`, under the name that profiles use."""

from fareindex.build.dbt_plugin import Plugin

__all__ = ["Plugin"]
