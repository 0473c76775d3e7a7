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
