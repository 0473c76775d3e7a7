models:
  - name: trend_alerts
    description: >
      One row per day on which a series' index, its eligible tickets, or the offers received stray from trend (§4.3).
      The trend (ours) is the mean of the seven days before, times the weekday's factor: the mean of that weekday in
      the four weeks before, over the mean of those weeks.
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
