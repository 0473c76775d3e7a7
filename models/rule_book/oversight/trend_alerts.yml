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
      - name: standard_error
        description: '{{ doc("trend_error") }}'

unit_tests:
  - name: trend_allows_for_the_weekday_and_alerts_from_its_tolerance
    model: trend_alerts
    description: >
      Every Friday the index doubles to 0.2, so 0.2 is the trend on the fifth Friday: 0.204 is 2% off, and 0.2039 is
      not. Tickets run at 100: 90 is 10% off, and 109 is not. Offers run at 1,000 and then stop. The first Friday's
      high value raises nothing, because it has no four weeks before it. The index is as uncertain as on a usual
      day, whatever its own day's error, and counts that never varied have no sampling error.
    given:
      - input: ref('standard_errors')
        format: sql
        rows: |
          select
              series,
              date '2021-01-01' + cast(n as integer) as flight_date,
              case when n = 28 then last_daily when n % 7 = 0 then 2e-1 else 1e-1 end as daily,
              case when n = 28 then 9 else 1e-3 / sqrt(39 / 28) end as standard_error
          from range(29) as days (n)
          cross join (values ('EUEUE', 0.204), ('NANAE', 0.2039)) as ends (series, last_daily)
      - input: ref('index_values')
        format: sql
        rows: |
          select
              series,
              date '2021-01-01' + cast(n as integer) as flight_date,
              case when n = 28 then last_eligible else 100 end as eligible
          from range(29) as days (n)
          cross join (values ('EUEUE', 109), ('NANAE', 90)) as ends (series, last_eligible)
      - input: ref('price_counts')
        format: sql
        rows: |
          select 'offers' as kind, date '2021-01-01' + cast(n as integer) as price_date, 1000 as itineraries
          from range(28) as days (n)
      - input: ref('stg_build')
        rows:
          - {as_of: 2021-01-30}
    expect:
      format: csv
      rows: |
        monitor,alert_date,series,observed,expected,standard_error
        index_trend,2021-01-29,EUEUE,0.204,0.2,0.001
        ticket_trend,2021-01-29,NANAE,90,100,0
        offer_trend,2021-01-29,,0,1000,0
