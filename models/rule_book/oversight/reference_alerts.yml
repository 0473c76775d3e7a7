models:
  - name: reference_alerts
    description: >
      One row per day and gap in the reference data: a currency whose rate is old or missing (§5.2), or an airport or
      carrier that tickets name and the lists lack (§6.1.4). Tickets that are still to fly count on the as-of date.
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
      - name: is_slight
        description: Whether the code excludes too small a share of the last seven days' tickets to need attention.

unit_tests:
  - name: reference_alerts_name_old_rates_and_unlisted_codes
    model: reference_alerts
    description: >
      A rate of seven days is young enough, and one of eight is not. Nothing is dated after the as-of date. Q0 has 2
      of the week's 200 tickets on the 8th, which is 1%, and 9 of 1,000 by the 9th. QQQ has 7 of all 1,205.
    given:
      - input: ref('stg_build')
        rows:
          - {as_of: 2021-01-09}
      - input: ref('currencies_used')
        format: csv
        rows: |
          currency,price_date,tickets,offers,rate_age_days
          EUR,2021-01-08,1,1,7
          RUB,2021-01-08,1,1,8
          XYZ,2021-01-08,2,3,
          RUB,2021-01-10,1,1,10
      - input: ref('ticket_counts')
        format: csv
        rows: |
          filed_under,exclusion,unlisted_code,tickets
          2021-01-08,unknown_carrier,Q0,2
          2021-01-09,unknown_carrier,Q0,4
          1900-01-01,unknown_airport,QQQ,7
          2021-02-01,unknown_carrier,Q0,3
          2021-01-02,,,198
          2021-01-09,late,,991
    expect:
      format: csv
      rows: |
        monitor,alert_date,subject,observed,is_slight
        stale_rate,2021-01-08,RUB,8,false
        missing_rate,2021-01-08,XYZ,5,false
        unlisted_carrier,2021-01-08,Q0,2,false
        unlisted_carrier,2021-01-09,Q0,7,true
        unlisted_airport,,QQQ,7,true
