models:
  - name: offer_rows
    description: >
      One row per offer row of an active delivery. No rule asks how an offer arrived.
    config:
      materialized: working_view
      tags: [scoped]
      meta:
        reads: {stg_offer_flights: wanted_offers}
    columns:
      - name: delivery_id
        description: '{{ doc("delivery_id") }}'
      - name: offer_id
        description: '{{ doc("offer_id") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: price
        description: '{{ doc("price") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: flight_seq
        description: '{{ doc("flight_seq") }}'
      - name: origin
        description: '{{ doc("origin") }}'
      - name: destination
        description: '{{ doc("destination") }}'
      - name: departure_local
        description: '{{ doc("departure_local") }}'
      - name: is_untimed
        description: '{{ doc("is_untimed") }}'
      - name: is_turnaround
        description: '{{ doc("is_turnaround") }}'
      - name: origin_id
        description: '{{ doc("origin_id") }}'
      - name: destination_id
        description: '{{ doc("destination_id") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: booking_class
        description: '{{ doc("booking_class") }}'
      - name: mode
        description: '{{ doc("mode") }}'
      - name: package_id
        description: Flights of an offer that share it can be bought alone.
      - name: package_price
        description: The price of those flights alone, in the offer's currency.
      - name: booking_key
        description: The flight and its booking class as one number. Null at an unlisted airport.
