models:
  - name: index_prices
    description: >
      One row per series and itinerary of its value: each eligible ticket, priced or not, and each offer that stood in
      for tickets. These are the priced itineraries that every publication keeps (§4.4). World's are those of the six
      regional series.
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date, price_date, ticket_id, offered_flights]
        saved_by: flight_date
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, price_date, ticket_id, offered_flights]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: ticket_id
        data_type: string
        description: The ticket. Null for a stand-in.
      - name: offered_flights
        data_type: string
        description: A stand-in's airports and local departure times. Null for a ticket.
      - name: price_date
        data_type: date
        description: The ticket's issue date, or the stand-in's search date.
      - name: flights
        data_type: integer
        description: '{{ doc("flights") }}'
      - name: km
        data_type: double
        description: '{{ doc("km") }}'
      - name: lead_days
        data_type: integer
        description: '{{ doc("lead_days") }}'
      - name: offered_usd
        data_type: double
        description: '{{ doc("offered_usd") }}'
      - name: transacted_usd
        data_type: double
        description: '{{ doc("transacted_usd") }}'
      - name: model_usd
        data_type: double
        description: '{{ doc("model_usd") }}'
      - name: verdict
        data_type: string
        description: The cross-reference's verdict on a ticket, as in ticket_outcomes, or `stand_in`.
      - name: price_usd
        data_type: double
        description: '{{ doc("price_usd") }}'
      - name: currency
        data_type: string
        description: The currency from which the price was converted.
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
