models:
  - name: xal_base_errors
    description: One row if the index cannot start from its base date and level (§1), and none if it can.
    config:
      materialized: ephemeral
    columns:
      - name: ticker
        description: '{{ doc("xal_finding_ticker") }}'
      - name: date
        description: '{{ doc("xal_finding_date") }}'
      - name: problem
        description: '{{ doc("xal_problem") }}'
