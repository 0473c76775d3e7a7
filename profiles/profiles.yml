fareindex:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('FAREINDEX_WORKSPACE', 'workspaces/demo') }}/warehouse.duckdb"
      # One model at a time: DuckDB already spreads each query over every core.
      threads: 1
      config_options:
        autoinstall_known_extensions: false
        preserve_insertion_order: false
      settings:
        TimeZone: UTC
        enable_progress_bar: false
        memory_limit: "{{ env_var('FAREINDEX_MEMORY_LIMIT', '6GiB') }}"
      plugins:
        # Locks the workspace, presents its files as sources, and saves the results of a complete build.
        - module: fareindex.engine.dbt_plugin
          alias: fareindex
