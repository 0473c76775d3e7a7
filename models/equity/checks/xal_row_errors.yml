models:
  - name: xal_row_errors
    description: One row per row of input that contradicts itself, another row or the calendar.
    config:
      materialized: ephemeral
    columns:
      - name: ticker
        description: '{{ doc("xal_finding_ticker") }}'
      - name: date
        description: '{{ doc("xal_finding_date") }}'
      - name: problem
        description: '{{ doc("xal_problem") }}'
