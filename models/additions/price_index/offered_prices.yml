models:
  - name: offered_prices
    description: >
      One row per series and local date of flight, flown or not (ours): the plain average of its plausible fares. It is
      no index, since it also moves with the routes and the lead times that were searched.
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, departure_date_local]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: departure_date_local
        data_type: date
        description: '{{ doc("departure_date_local") }}'
      - name: fares
        data_type: bigint
        description: '{{ doc("period_fares") }}'
      - name: mean_price
        data_type: double
        description: Their mean price, in the series' currency.
      - name: price_per_km
        data_type: double
        description: The sum of their prices over the sum of their lengths.
      - name: min_lead_days
        data_type: integer
        description: Their shortest lead time.
      - name: max_lead_days
        data_type: integer
        description: Their longest lead time.

unit_tests:
  - name: offered_prices_take_each_plausible_fare_once_however_far_ahead_it_flies
    model: offered_prices
    given:
      - input: ref('judged_fares')
        format: csv
        rows: |
          dated_by,price,km,lead_days,exclusion
          search,100,200,90,
          search,200,1000,91,
          search,1,1000,92,implausible
          flight,100,200,90,beyond_reach
    expect:
      rows: [{fares: 2, mean_price: 150, price_per_km: 0.25, min_lead_days: 90, max_lead_days: 91}]
