models:
  - name: implausible_fares
    description: One row per price that the price index left out as implausible, and way of dating (ours).
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, dated_by, search_date, departure_date_local, origin, destination, flights, price, usual_price]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: dated_by
        data_type: string
        description: '{{ doc("dated_by") }}'
      - name: search_date
        data_type: date
        description: '{{ doc("search_date") }}'
      - name: departure_date_local
        data_type: date
        description: '{{ doc("departure_date_local") }}'
      - name: origin
        data_type: string
        description: Where the trip starts.
      - name: destination
        data_type: string
        description: Its next trip point, which for a return trip is its far end.
      - name: flights
        data_type: integer
        description: '{{ doc("flights") }}'
      - name: price
        data_type: double
        description: '{{ doc("fare_price") }}'
      - name: usual_price
        data_type: double
        description: '{{ doc("usual_price") }}'
      - name: fares
        data_type: bigint
        description: '{{ doc("period_fares") }}'
