models:
  - name: daily_index
    description: >
      One row per series and flight date from its first value on: the leg counts' RRPK, weighted by the km of all their
      itineraries, priced or not (§5.2), over the divisor (§5.3), and how sound the day's data is (§4.6). Ours: a leg
      count with nothing priced leaves both sums, and a day with nothing priced repeats the previous value.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: daily
        description: '{{ doc("daily") }}'
      - name: status
        description: '{{ doc("status") }}'
      - name: eligible
        description: '{{ doc("eligible") }}'
      - name: retained
        description: '{{ doc("retained") }}'
      - name: rrpk
        description: '{{ doc("rrpk") }}'
      - name: divisor
        description: '{{ doc("divisor") }}'
      - name: total_km
        description: '{{ doc("total_km") }}'

unit_tests:
  - name: leg_counts_are_weighted_by_all_their_km
    description: >
      (0.25 x 1,000 + 0.125 x 3,000) / 4,000 = 0.15625. The 6,000 km with nothing priced leave both sums, but stay in
      the day's total. The next day has nothing priced at all.
    model: daily_index
    given:
      - input: ref('rrpk_by_leg_count')
        format: csv
        rows: |
          series,flight_date,flights,rrpk,total_km,priced_km
          EUEUE,2021-03-01,1,0.25,1000,1000
          EUEUE,2021-03-01,2,0.125,3000,500
          EUEUE,2021-03-01,3,,6000,0
          EUEUE,2021-03-02,1,,500,0
      - input: ref('series_days')
        rows: [{series: EUEUE, flight_date: 2021-03-01}, {series: EUEUE, flight_date: 2021-03-02}]
      - input: ref('divisors')
        rows: [{series: EUEUE, first_flight_date: 1900-01-01, last_flight_date: 9999-12-31, divisor: 1}]
    expect:
      rows:
        - {flight_date: 2021-03-01, rrpk: 0.15625, total_km: 10000}
        - {flight_date: 2021-03-02, rrpk: null, total_km: 500}

  - name: a_day_takes_the_first_status_that_applies
    description: The 1st is before the first value, and has no row. The 7th has nothing priced, and repeats the 6th.
    model: daily_index
    given:
      - input: ref('series_days')
        format: csv
        rows: |
          series,flight_date,stand_ins,is_few,is_thin
          EUEUE,2021-03-01,0,true,true
          EUEUE,2021-03-02,0,false,false
          EUEUE,2021-03-03,0,true,false
          EUEUE,2021-03-04,0,false,true
          EUEUE,2021-03-05,0,true,true
          EUEUE,2021-03-06,9,true,true
          EUEUE,2021-03-07,0,true,true
      - input: ref('rrpk_by_leg_count')
        format: csv
        rows: |
          series,flight_date,total_km,rrpk
          EUEUE,2021-03-01,1,
          EUEUE,2021-03-02,1,0.2
          EUEUE,2021-03-03,1,0.3
          EUEUE,2021-03-04,1,0.4
          EUEUE,2021-03-05,1,0.5
          EUEUE,2021-03-06,1,0.1
      - input: ref('divisors')
        rows: [{series: EUEUE, first_flight_date: 1900-01-01, last_flight_date: 9999-12-31, divisor: 1}]
    expect:
      format: csv
      rows: |
        flight_date,daily,status
        2021-03-02,0.2,standard
        2021-03-03,0.3,low_volume
        2021-03-04,0.4,price_waterfall
        2021-03-05,0.5,insufficient
        2021-03-06,0.1,offers_only
        2021-03-07,0.1,carried_forward

  - name: the_daily_index_is_rrpk_over_the_divisor
    description: >
      0.5 / 1 on the 1st and 0.5 / 2 on the 3rd. The 2nd repeats the index of the 1st, which the new divisor does not
      touch.
    model: daily_index
    given:
      - input: ref('series_days')
        format: csv
        rows: |
          series,flight_date
          EUEUE,2021-03-01
          EUEUE,2021-03-02
          EUEUE,2021-03-03
      - input: ref('rrpk_by_leg_count')
        rows:
          - {series: EUEUE, flight_date: 2021-03-01, total_km: 1, rrpk: 0.5}
          - {series: EUEUE, flight_date: 2021-03-03, total_km: 1, rrpk: 0.5}
      - input: ref('divisors')
        rows:
          - {series: EUEUE, first_flight_date: 1900-01-01, last_flight_date: 2021-03-01, divisor: 1}
          - {series: EUEUE, first_flight_date: 2021-03-02, last_flight_date: 9999-12-31, divisor: 2}
    expect:
      rows:
        - {flight_date: 2021-03-01, daily: 0.5}
        - {flight_date: 2021-03-02, daily: 0.5}
        - {flight_date: 2021-03-03, daily: 0.25}
