models:
  - name: stg_xal_base
    description: >
      One row: where the index starts (§1). A var wins over the workspace, and the workspace over the launch values.
    config:
      materialized: view
    columns:
      - name: base_date
        description: '{{ doc("xal_base_date") }}'
      - name: base_level
        description: '{{ doc("xal_base_level") }}'
