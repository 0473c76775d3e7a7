models:
  - name: compared_days
    description: >
      One row per comparison and day on either side of it, with the day's share of its side. A build compares single
      days. `fareindex explain` runs the models after this one on the days that it is asked for, such as months.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: period
        description: '{{ doc("analysis_period") }}'
      - name: is_base
        description: True on the side that the change is measured from.
      - name: priced_date
        description: '{{ doc("analysis_priced_date") }}'
      - name: share
        description: The day's share of its side. The shares of a side sum to 1.
