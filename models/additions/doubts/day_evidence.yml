models:
  - name: day_evidence
    description: >
      One row per series and flight date with any price: how far its value rests on one price, and on old rates (ours).
    config:
      materialized: incremental
      partition_by: flight_date
      meta:
        redone_for: restated_days
        reads: {index_prices: restated_days, km_weights: restated_days}
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date]
          config:
            tags: [full_history]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: prices
        description: How many itineraries have a price.
      - name: top_pull
        description: >
          The largest share of the value that one price adds or takes away by differing from the day's RRPK. Null with
          one price.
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
      - name: flight_date
        description: '{{ doc("flight_date") }}'

unit_tests:
  - name: tickets_that_lean_on_one_offer_pull_together
    model: day_evidence
    description: >
      Four tickets of 1,000 km average 200 USD. The two at 300 rest on one offer, so they pull by a quarter together,
      and at a rate that is 9 days old. The other two each pull by less.
    given:
      - input: ref('index_prices')
        format: csv
        rows: |
          series,flight_date,flights,km,ticket_id,price_date,lead_days,price_usd,currency,verdict
          EUEUE,2021-03-11,1,1000,a,2021-03-01,10,90,EUR,agrees
          EUEUE,2021-03-11,1,1000,b,2021-03-01,10,110,EUR,agrees
          EUEUE,2021-03-11,1,1000,c,2021-03-03,8,300,EUR,unchallenged
          EUEUE,2021-03-11,1,1000,d,2021-03-03,8,300,EUR,unchallenged
          EUEUE,2021-03-11,1,1000,e,2021-03-08,3,,EUR,unmatched
      - input: ref('km_weights')
        rows:
          - {series: EUEUE, regional_series: EUEUE, flight_date: 2021-03-11, flights: 1, weight_per_km: 0.00025}
      - input: ref('daily_index')
        rows:
          - {series: EUEUE, flight_date: 2021-03-11, rrpk: 0.2}
      - input: ref('all_series')
        format: sql
        rows: select 'EUEUE' as series, 'USD' as currency
      - input: ref('fx_rates')
        rows:
          - {date: 2021-03-01, currency: EUR, rate_date: 2021-02-22}
          - {date: 2021-03-03, currency: EUR, rate_date: 2021-02-22}
    expect:
      format: csv
      rows: |
        prices,top_pull,top_share,top_itinerary,stale_share,rate_age_days,rate_currency
        4,0.25,0.75,c,0.75,9,EUR
