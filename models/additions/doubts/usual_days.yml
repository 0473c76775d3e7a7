models:
  - name: usual_days
    description: >
      One row per series and flight date: the day's evidence beside what is usual for the series, which is the median
      over its latest earlier days that had prices (ours). Nothing later than the day is read.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: daily
        description: '{{ doc("daily") }}'
      - name: rrpk
        description: '{{ doc("rrpk") }}'
      - name: eligible
        description: '{{ doc("eligible") }}'
      - name: divisor
        description: '{{ doc("divisor") }}'
      - name: last_divisor
        description: The divisor of the latest earlier day that had prices. Only days with that divisor are usual.
      - name: pooled_km
        description: The day's km, with stand-ins scaled as they are in World.
      - name: prices
        description: How many itineraries have a price.
      - name: priced_share
        description: Prices over eligible tickets.
      - name: on_stand_ins
        description: 1 if the day has no eligible ticket, else 0.
      - name: lead_times
        description: How many lead times have more than a trickle of prices.
      - name: lead_span
        description: The days from the shortest of those lead times to the longest, both counted.
      - name: joint_pull
        description: >
          The root of the sum of the prices' squared pulls. A pull is the share of the value that a price adds or
          takes away by differing from the day's RRPK. Null with one price.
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
        description: The age of the oldest rate, on the day that it served.
      - name: rate_currency
        description: That rate's currency.
      - name: earlier_priced_days
        description: How many earlier days had prices.
      - name: recent_priced_days
        description: How many of the `doubt_usual_days` days before had prices.
      - name: usual_daily
        description: The usual `daily`.
      - name: usual_pooled_km
        description: The usual `pooled_km`.
      - name: usual_prices
        description: The usual `prices`.
      - name: usual_priced_share
        description: The usual `priced_share`.
      - name: usual_on_stand_ins
        description: The usual `on_stand_ins`.
      - name: usual_lead_times
        description: The usual `lead_times`.
      - name: usual_lead_span
        description: The usual `lead_span`.
      - name: usual_joint_pull
        description: The usual `joint_pull`.
      - name: usual_top_pull
        description: The usual `top_pull`.
      - name: weekday_prices
        description: The usual `prices` on this day of the week.

unit_tests:
  - name: the_usual_is_the_median_of_earlier_priced_days_with_the_last_divisor
    model: usual_days
    description: >
      The 3rd has no price, and takes no part. The 6th is the first day of a data event, and is judged against the
      three priced days before it. The 7th is judged against the 6th alone.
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
      - input: ref('daily_index')
        format: csv
        rows: |
          series,flight_date,divisor
          EUEUE,2021-03-01,1
          EUEUE,2021-03-02,1
          EUEUE,2021-03-03,1
          EUEUE,2021-03-04,1
          EUEUE,2021-03-05,1
          EUEUE,2021-03-06,2
          EUEUE,2021-03-07,2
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
        2021-03-07,32,30
