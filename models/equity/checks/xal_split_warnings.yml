models:
  - name: xal_split_warnings
    description: >
      One row per close that disagrees with the listed splits. Prices must be unadjusted with their splits listed, or
      adjusted with none.
    config:
      materialized: ephemeral
    columns:
      - name: date
        description: '{{ doc("xal_finding_date") }}'
      - name: ticker
        description: '{{ doc("xal_finding_ticker") }}'
      - name: kind
        description: '{{ doc("xal_kind") }}'
      - name: warning
        description: '{{ doc("xal_warning") }}'
