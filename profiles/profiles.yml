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
        memory_limit: "{{ env_var('FAREINDEX_MEMORY_LIMIT', '6GiB') }}"
      plugins:
        # Locks the workspace, presents its files as sources, and saves the results of a complete build.
        - module: fareindex.engine.dbt_plugin
          alias: fareindex

    # Use it through `fareindex run --target spark`, which starts the driver and names the workspace's schema.
    spark:
      type: spark
      method: "{{ 'thrift' if env_var('FAREINDEX_SPARK_HOST', '') else 'session' }}"
      host: "{{ env_var('FAREINDEX_SPARK_HOST', '') }}"
      port: "{{ (env_var('FAREINDEX_SPARK_PORT', '') or 10000) | as_number }}"
      user: "{{ env_var('FAREINDEX_SPARK_USER', 'fareindex') }}"
      schema: "{{ env_var('FAREINDEX_SPARK_SCHEMA') }}"
      threads: 4
      # The server holds each poll until the statement ends, or for five seconds.
      poll_interval: 0
      # An append that is sent again could be applied twice.
      query_retries: 0
      server_side_parameters:
        spark.sql.session.timeZone: UTC
        spark.sql.timestampType: TIMESTAMP_LTZ
        spark.sql.sources.default: parquet
        spark.sql.legacy.createHiveTableByDefault: "false"
        spark.sql.parquet.outputTimestampType: TIMESTAMP_MICROS
        # The fit's sums are exact only if a product of decimals keeps every place.
        spark.sql.decimalOperations.allowPrecisionLoss: "false"
        # These would bring tickets and offers to the driver. See macros/engines/spark/broadcast.sql.
        spark.sql.autoBroadcastJoinThreshold: "-1"
        spark.sql.adaptive.autoBroadcastJoinThreshold: "-1"
        spark.sql.optimizer.runtime.bloomFilter.enabled: "false"
