models:
  - name: coverage_alerts
    description: >
      One row per regional series or market, flight date and feed (tickets or offers) with no data for some days of the
      spot window (§3.0), as in a feed's first month. Such a value leans towards the lead times that are covered.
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

unit_tests:
  - name: coverage_alerts_on_one_missing_day
    model: coverage_alerts
    description: >
      The window is 3 to 5 days. Monday's flights were sold from 6 to 8 January, and Tuesday's from 7 to 9 January.
      Tickets cover all four days, and offers start a day late.
    given:
      - input: ref('index_values')
        format: csv
        rows: |
          series,flight_date
          EUEUE,2021-01-11
          EUEUE,2021-01-12
      - input: ref('series_windows')
        format: csv
        rows: |
          series,weekday,min_lead_days,max_lead_days
          EUEUE,1,3,5
          EUEUE,2,3,5
      - input: ref('price_counts')
        format: csv
        rows: |
          kind,price_date
          tickets,2021-01-06
          tickets,2021-01-07
          tickets,2021-01-08
          tickets,2021-01-09
          offers,2021-01-07
          offers,2021-01-07
          offers,2021-01-08
          offers,2021-01-09
    expect:
      rows:
        - {alert_date: 2021-01-11, subject: offers, observed: 2, expected: 3}
