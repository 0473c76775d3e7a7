models:
  - name: silence_alerts
    description: >
      One row per feed (tickets or offers) and contributor that has sent nothing for longer than its usual gap (§6.2.2),
      dated on its last day.
    columns:
      - name: monitor
        description: '{{ doc("monitor") }}'
      - name: alert_date
        description: The last day for which it sent anything.
      - name: subject
        description: The contributor, if the feed names one.
      - name: observed
        description: The days from then to the as-of date.
      - name: expected
        description: Its usual gap, in days.

unit_tests:
  - name: a_contributor_is_silent_once_its_own_usual_gap_has_passed
    description: >
      It is Monday 29 March. A weekend and a week are usual for those who always leave them, and one outage is not. A
      contributor who was seen once has no habit, and one who is withheld is not waited for.
    model: silence_alerts
    given:
      - {input: ref('stg_build'), rows: [{as_of: 2021-03-29}]}
      - {input: ref('stg_withheld_data'), rows: [{kind: contributor, name: withheld, last_flight_date: 9999-12-31}]}
      - input: ref('sending_days')
        format: sql
        rows: |
          select kind, contributor, sign, date '2021-03-29' - cast(age as integer) as sent_date
          from (values
              ('tickets', 'daily', 'data', range(1, 30)),
              ('offers', 'daily', 'data', range(2, 30)),
              ('tickets', 'weekdays', 'data', [3, 4, 5, 6, 7, 10, 11, 12, 13, 14, 17]),
              ('tickets', 'weekly', 'data', range(7, 30)),
              ('tickets', 'weekly', 'delivery', [7, 14]),
              ('tickets', 'weekly, late', 'receipt', [8, 15, 22]),
              ('tickets', 'had an outage', 'data', [3, 4, 5, 12, 13, 14]),
              ('tickets', 'once', 'data', [20]),
              ('tickets', 'withheld', 'data', range(9, 30))
          ) as feeds (kind, contributor, sign, ages), unnest(ages) as each_age (age)
    expect:
      rows:
        - {monitor: silent_offers, subject: daily, alert_date: 2021-03-27, observed: 2, expected: 1}
        - {monitor: silent_tickets, subject: "weekly, late", alert_date: 2021-03-21, observed: 8, expected: 7}
        - {monitor: silent_tickets, subject: had an outage, alert_date: 2021-03-26, observed: 3, expected: 1}
