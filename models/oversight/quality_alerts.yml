models:
  - name: quality_alerts
    description: >
      One row per contributor and flight date on which too few of its tickets of the last seven flight dates are
      quality data (§4.6). Ours: a sound ticket is quality even if its cabin, regions or lead time are not ones that
      are indexed.
    config:
      materialized: view
    columns:
      - name: monitor
        description: '{{ doc("monitor") }}'
      - name: alert_date
        description: '{{ doc("alert_date") }}'
      - name: subject
        description: '{{ doc("subject") }}'
      - name: observed
        description: '{{ doc("observed") }}'
      - name: expected
        description: '{{ doc("expected") }}'
