models:
  - name: coverage_alerts
    description: >
      One row per regional series, flight date and feed (tickets or offers) that has no data for some days of the spot
      window (§3.0), as in a feed's first month. Such a value leans towards the lead times that are covered.
    config:
      materialized: view
    columns:
      - name: monitor
        description: '{{ doc("monitor") }}'
      - name: alert_date
        description: '{{ doc("alert_date") }}'
      - name: series
        description: '{{ doc("series") }}'
      - name: subject
        description: '{{ doc("subject") }}'
      - name: observed
        description: '{{ doc("observed") }}'
      - name: expected
        description: '{{ doc("expected") }}'
