models:
  - name: minimum_alerts
    description: >
      One row per series, flight date and minimum of §4.6 that it is under or heading under (§6.2.2). Ours: it is
      heading under when 28 days at the pace of the last seven would miss it. A series that never had a ticket is left
      out.
    config:
      materialized: view
    columns:
      - name: monitor
        description: '{{ doc("monitor") }}'
      - name: alert_date
        description: '{{ doc("alert_date") }}'
      - name: series
        description: '{{ doc("series") }}'
      - name: observed
        description: '{{ doc("observed") }}'
      - name: expected
        description: '{{ doc("expected") }}'
