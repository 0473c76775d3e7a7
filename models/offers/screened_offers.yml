models:
  - name: screened_offers
    description: >
      One row per offer, with its price in USD, and the first reason why its whole itinerary enters no median (§3.2).
    columns:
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
      - name: flights
        description: '{{ doc("flights") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: unlisted_code
        description: '{{ doc("unlisted_code") }}'
      - name: is_usable
        description: True if it is complete, and no other row of its id spoils it.
      - name: usd_per_unit
        description: '{{ doc("usd_per_unit") }}'
      - name: price_usd
        description: '{{ doc("price_usd") }}'
      - name: exclusion
        description: The first reason why the whole itinerary enters no median, if there is one.
