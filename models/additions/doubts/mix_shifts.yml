models:
  - name: mix_shifts
    description: >
      One row per series, flight date and breakdown whose counts are further from the usual mix than chance, or the
      series' own habits, would take them (ours).
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: breakdown
        description: '{{ doc("doubt_breakdown") }}'
      - name: distance
        description: How far the counts are from the usual mix, in standard deviations.
      - name: longest_distance
        description: The longest distance that would have been no shift.

unit_tests:
  - name: a_mix_shifts_beyond_chance_and_habit
    model: mix_shifts
    description: >
      Nine cells are usually 3 away, and 20 on Sundays. On the 16th they are 6 away, which chance explains, and on the
      17th 7. On the 18th they are 8 away, among four times as many prices.
    given:
      - input: ref('usual_days')
        format: sql
        rows: |
          select
              'EUEUE' as series, make_date(2021, 3, day) as flight_date, date '1900-01-01' as era_start,
              if(day = 18, 400, 100) as prices, 100 as usual_prices
          from range(1, 23) as days (day)
      - input: ref('day_opinions')
        format: sql
        rows: |
          select
              'EUEUE' as series, make_date(2021, 3, day) as flight_date, 'carrier' as breakdown, 9 as cells,
              case when day % 7 = 0 then 20 when day between 16 and 18 then day - 10 else 3 end as mix_distance
          from range(1, 23) as days (day)
    expect:
      rows:
        - {flight_date: 2021-03-17, distance: 7}
