models:
  - name: world_weights
    description: >
      One row per regional series and flight date with any itinerary: how much each of its km counts in World (§5.4).
      Tickets count in full. Stand-ins count routes, not passengers, so they are scaled to the series' mean daily km
      on its last 27 days that had tickets, however long ago (ours).
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: world_weight
        description: >
          What the series' USD and km are multiplied by in World: 1, except on a day of stand-ins.

unit_tests:
  - name: stand_ins_are_scaled_to_the_usual_km_of_tickets
    description: >
      Every day of stand-ins has 500 km. EUEUE had 1,000 + 3,000 and 8,000 km of tickets on two days, so a year later
      it is still 6,000 / 500 = 12; a day between those two sees only the first. NANAE never had tickets.
      For EUNAE, a trial was told of 2,000 and 4,000 km.
    model: world_weights
    given:
      - input: ref('leg_count_totals')
        format: sql
        rows: |
          select series, cast(flight_date as date) as flight_date, eligible, total_km
          from (
              values
              ('EUEUE', '2021-03-01', 1, 1000), ('EUEUE', '2021-03-01', 2, 3000), ('EUEUE', '2021-03-02', 0, 500),
              ('EUEUE', '2021-03-03', 5, 8000), ('EUEUE', '2022-03-03', 0, 500), ('NANAE', '2021-03-28', 0, 500),
              ('EUNAE', '2021-03-01', 1, 9000), ('EUNAE', '2021-03-02', 0, 500)
          ) as totals (series, flight_date, eligible, total_km)
      - input: ref('stg_ticket_days')
        format: sql
        rows: |
          select 'EUNAE' as series, date '2021-04-01' as flight_date, 2e3 as total_km
          union all select 'EUNAE', date '2021-04-02', 4e3
      - {input: ref('series'), rows: [{series: EUEUE}, {series: NANAE}, {series: ASASE}, {series: EUNAE}]}
    expect:
      format: csv
      rows: |
        series,flight_date,world_weight
        EUEUE,2021-03-01,1
        EUEUE,2021-03-02,8
        EUEUE,2021-03-03,1
        EUEUE,2022-03-03,12
        NANAE,2021-03-28,1
        EUNAE,2021-03-01,1
        EUNAE,2021-03-02,6

  - name: only_the_last_27_days_of_tickets_scale_stand_ins
    description: After a day of 900 km come one of 540 and 26 of none, so 10 km of stand-ins are scaled to 20.
    model: world_weights
    given:
      - input: ref('leg_count_totals')
        format: sql
        rows: |
          select
              'EUEUE' as series, date '2021-03-01' + cast(n as integer) as flight_date,
              case when n = 28 then 0 else 1 end as eligible,
              case n when 0 then 900 when 1 then 540 when 28 then 10 else 0 end as total_km
          from range(29) as days (n)
      - input: ref('stg_ticket_days')
        format: sql
        rows: select '' as series, date '2021-04-01' as flight_date, 0e0 as total_km where false
      - {input: ref('series'), rows: [{series: EUEUE}, {series: NANAE}, {series: ASASE}, {series: EUNAE}]}
    expect:
      format: sql
      rows: |
        select
            'EUEUE' as series, date '2021-03-01' + cast(n as integer) as flight_date,
            case when n = 28 then 2e0 else 1e0 end as world_weight
        from range(29) as days (n)
