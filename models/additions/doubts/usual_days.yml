models:
  - name: usual_days
    description: >
      One row per series and flight date: the day's evidence beside what is usual for the series, which is the median
      over the latest earlier days of its era that had prices (ours). Nothing later than the day is read.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: era_start
        description: '{{ doc("doubt_era_start") }}'
      - name: daily
        description: '{{ doc("daily") }}'
      - name: rrpk
        description: '{{ doc("rrpk") }}'
      - name: pooled_km
        description: The day's km, with stand-ins scaled as they are in World.
      - name: prices
        description: How many itineraries have a price.
      - name: on_stand_ins
        description: 1 if the day has no eligible ticket, else 0.
      - name: top_pull
        description: The largest pull. Null with one price.
      - name: top_share
        description: The share of the value that the price with the largest pull makes up.
      - name: top_price_usd
        description: That price.
      - name: top_itinerary
        description: Its ticket's id, or its stand-in's flights.
      - name: stale_share
        description: The share of the value that was converted at rates older than `max_rate_age_days`.
      - name: rate_age_days
        description: The age of the oldest of those rates, on the day that it served.
      - name: rate_currency
        description: That rate's currency.
      - name: known_share
        description: The share of the priced km that is in usual cells.
      - name: grown_slice
        description: The slice whose share of the km is furthest above its usual share.
      - name: earlier_priced_days
        description: How many earlier days of its era had prices.
      - name: recent_priced_days
        description: How many of the `average_days` days before had prices.
      - name: usual_daily
        description: The usual `daily`.
      - name: usual_pooled_km
        description: The usual `pooled_km`.
      - name: usual_prices
        description: The usual `prices`.
      - name: usual_on_stand_ins
        description: The usual `on_stand_ins`.
      - name: usual_top_pull
        description: The usual `top_pull`.
      - name: usual_known_share
        description: The usual `known_share`.
      - name: weekday_prices
        description: The usual `prices` on this day of the week.

unit_tests:
  - name: the_usual_is_the_median_of_earlier_priced_days_in_its_era
    model: usual_days
    description: >
      The 3rd has no price, and takes no part. An era starts on the 7th, which has nothing to be judged against.
    overrides:
      vars: {doubt_usual_days: 3}
    given:
      - input: ref('day_evidence')
        format: csv
        rows: |
          series,flight_date,prices
          EUEUE,2021-03-01,100
          EUEUE,2021-03-02,90
          EUEUE,2021-03-04,1
          EUEUE,2021-03-05,80
          EUEUE,2021-03-06,30
          EUEUE,2021-03-07,32
          EUEUE,2021-03-08,34
      - input: ref('daily_index')
        format: sql
        rows: |
          select 'EUEUE' as series, make_date(2021, 3, day) as flight_date, 1 as daily, 1 as rrpk, 1 as total_km, 1 as eligible
          from range(1, 9) as days (day)
      - input: ref('usual_spans')
        format: sql
        rows: |
          select 'EUEUE' as series, make_date(2021, 3, day) as flight_date, make_date(2021, 3, if(day < 7, 1, 7)) as era_start
          from range(1, 9) as days (day)
      - input: ref('day_opinions')
        rows: []
      - input: ref('world_weights')
        rows: []
    expect:
      format: csv
      rows: |
        flight_date,prices,usual_prices
        2021-03-01,100,
        2021-03-02,90,100
        2021-03-03,0,95
        2021-03-04,1,95
        2021-03-05,80,90
        2021-03-06,30,80
        2021-03-07,32,
        2021-03-08,34,32
