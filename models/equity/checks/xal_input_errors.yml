models:
  - name: xal_input_errors
    description: One row per fault in the input. While there is any, the build fails and the earlier results stand.
    columns:
      - name: date
        description: '{{ doc("xal_finding_date") }}'
      - name: ticker
        description: '{{ doc("xal_finding_ticker") }}'
      - name: problem
        description: '{{ doc("xal_problem") }}'
