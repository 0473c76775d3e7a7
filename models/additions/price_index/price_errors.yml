models:
  - name: price_errors
    description: >
      One row per period whose change has a standard error (ours): how far the items that are in both periods disagree
      about that change. Each item counts as one observation, since its fares move together.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: period
        description: '{{ doc("price_period") }}'
      - name: period_start
        description: '{{ doc("period_start") }}'
      - name: standard_error
        description: '{{ doc("change_standard_error") }}'
