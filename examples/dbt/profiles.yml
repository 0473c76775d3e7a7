my_project:
  target: local
  outputs:
    local:
      type: duckdb
      path: my_project.duckdb
