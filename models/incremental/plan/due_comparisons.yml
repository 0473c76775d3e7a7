models:
  - name: due_comparisons
    description: >
      One row per flight date whose changes this build attributes again, and pair of days that it compares. A flight
      date is due if it gained or lost a comparison, or if either day of one was restated.
    columns:
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: priced_date
        description: '{{ doc("analysis_priced_date") }}'
      - name: base_priced_date
        description: '{{ doc("analysis_base_priced_date") }}'
