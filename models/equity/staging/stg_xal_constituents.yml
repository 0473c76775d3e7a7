models:
  - name: stg_xal_constituents
    description: One row per reference date and listed member (§6.1). A later load replaces a date's whole list.
    config:
      materialized: view
    columns:
      - name: reference_date
        description: '{{ doc("xal_reference_date") }}'
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
