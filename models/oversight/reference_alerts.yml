models:
  - name: reference_alerts
    description: >
      One row per gap in the reference data: a currency and day whose rate is old or missing (§5.2), or an airport or
      carrier that tickets name and the lists lack (§6.1.4).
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
