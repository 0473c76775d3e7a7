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

unit_tests:
  - name: alerts_stay_current_for_seven_days
    model: alerts
    given:
      - input: ref('index_values')
        rows:
          - {flight_date: 2021-01-08}
      - input: ref('trend_alerts')
        rows:
          - {monitor: index_trend, alert_date: 2021-01-01}
      - input: ref('quality_alerts')
        rows:
          - {monitor: quality_share, alert_date: 2021-01-02}
      - input: ref('minimum_alerts')
        rows:
          - {monitor: ticket_minimum, alert_date: 2021-01-08}
      - input: ref('coverage_alerts')
        rows:
          - {monitor: spot_window, alert_date: 2020-12-01}
      - input: ref('reference_alerts')
        rows:
          - {monitor: unlisted_airport}
    expect:
      format: csv
      rows: |
        monitor,is_current
        index_trend,false
        quality_share,true
        ticket_minimum,true
        spot_window,false
        unlisted_airport,true
