models:
  - name: xal_member_errors
    description: One row per gap in the input that leaves the index without a member or a member's price.
    config:
      materialized: ephemeral
    columns:
      - name: ticker
        description: '{{ doc("xal_finding_ticker") }}'
      - name: date
        description: '{{ doc("xal_finding_date") }}'
      - name: problem
        description: '{{ doc("xal_problem") }}'
