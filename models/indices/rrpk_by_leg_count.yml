models:
  - name: rrpk_by_leg_count
    description: >
      One row per series, flight date and number of flights: priced USD over priced km (§5.2). On a thin day, tickets
      that were not retained take their transacted price (§4.6). World pools the six (§5.4).
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date, flights]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, flights]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: flights
        data_type: integer
        description: '{{ doc("flights") }}'
      - name: total_km
        data_type: double
        description: '{{ doc("total_km") }}'
      - name: priced_usd
        data_type: double
        description: The sum of the prices that entered the index.
      - name: priced_km
        data_type: double
        description: The km of the itineraries that have such a price.
      - name: rrpk
        data_type: double
        description: '{{ doc("rrpk") }}'
