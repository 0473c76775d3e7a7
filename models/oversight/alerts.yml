models:
  - name: alerts
    description: >
      One row per monitor, day and what it concerns: everything that calls for a person's review (§4.3, §4.6, §6). An
      alert is current unless it is dated before the last seven flight dates.
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [monitor, alert_date, series, subject]
    data_tests:
      - one_row_per:
          arguments:
            columns: [monitor, alert_date, series, subject]
          config:
            tags: [full_history]
    columns:
      - name: monitor
        data_type: string
        description: '{{ doc("monitor") }}'
      - name: alert_date
        data_type: date
        description: '{{ doc("alert_date") }}'
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: subject
        data_type: string
        description: '{{ doc("subject") }}'
      - name: observed
        data_type: double
        description: '{{ doc("observed") }}'
      - name: expected
        data_type: double
        description: '{{ doc("expected") }}'
      - name: is_current
        data_type: boolean
        description: Whether it is recent enough for `fareindex status` to list it and for the warn-level tests to fire.
