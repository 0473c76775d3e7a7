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

unit_tests:
  - name: reference_alerts_name_old_rates_and_unlisted_codes
    model: reference_alerts
    description: A rate of seven days is young enough, and one of eight is not. A code is reported once, with its total.
    given:
      - input: ref('currencies_used')
        format: csv
        rows: |
          currency,price_date,tickets,offers,rate_age_days
          EUR,2021-01-08,1,1,7
          RUB,2021-01-08,1,1,8
          XYZ,2021-01-08,2,3,
      - input: ref('ticket_counts')
        format: csv
        rows: |
          filed_under,exclusion,unlisted_code,tickets
          2021-01-08,unknown_carrier,Q0,2
          2021-01-09,unknown_carrier,Q0,4
          1900-01-01,unknown_airport,QQQ,7
          2021-01-09,late,,9
    expect:
      format: csv
      rows: |
        monitor,alert_date,subject,observed
        stale_rate,2021-01-08,RUB,8
        missing_rate,2021-01-08,XYZ,5
        unlisted_carrier,2021-01-09,Q0,6
        unlisted_airport,,QQQ,7
