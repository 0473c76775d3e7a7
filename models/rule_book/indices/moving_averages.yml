models:
  - name: moving_averages
    description: >
      One row per series and flight date from its 28th on: the mean of that day's value and the 27 before. It is plain
      for the six regional series (§5.2), and weighted by each day's km for World (§5.4).
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: ma28
        description: '{{ doc("ma28") }}'

unit_tests:
  - name: a_regional_average_is_the_plain_mean_of_28_days
    description: >
      The index on each day of March is that day's number. The mean of 1 to 28 is 14.5, and of 2 to 29 is 15.5, whatever
      the km. There is none before the 28th.
    model: moving_averages
    given:
      - input: ref('daily_index')
        format: sql
        rows: |
          {% raw %}
          select 'EUEUE' as series, flight_date, day(flight_date) as daily, 100 * day(flight_date) as total_km
          from (select {{ each_day("date '2021-03-01'", "date '2021-03-29'") }} as flight_date) as days
          {% endraw %}
      - &series {input: ref('all_series'), rows: [{series: EUEUE, kind: regional}, {series: SKWWE, kind: world}]}
    expect:
      rows: [{flight_date: 2021-03-28, ma28: 14.5}, {flight_date: 2021-03-29, ma28: 15.5}]

  - name: the_world_average_is_weighted_by_km
    description: >
      Only the 1st and 2nd have any km. On the 28th, (1 x 1,000 + 2 x 3,000) / 4,000 = 1.75. On the 29th only the 2nd is
      left, and on the 30th nothing.
    model: moving_averages
    given:
      - input: ref('daily_index')
        format: sql
        rows: |
          {% raw %}
          select
              'SKWWE' as series, flight_date, day(flight_date) as daily,
              case day(flight_date) when 1 then 1000 when 2 then 3000 else 0 end as total_km
          from (select {{ each_day("date '2021-03-01'", "date '2021-03-30'") }} as flight_date) as days
          {% endraw %}
      - *series
    expect:
      rows:
        - {flight_date: 2021-03-28, ma28: 1.75}
        - {flight_date: 2021-03-29, ma28: 2}
        - {flight_date: 2021-03-30, ma28: null}
