models:
  - name: touched_offer_flights
    description: >
      One row per search date and flight of the offers that have a row in a changed delivery, or whose rate has
      changed. An offer may span deliveries, so its rows in the others count too. Empty when the build starts from
      nothing.
    columns:
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: flight_key
        description: '{{ doc("flight_key") }}'
      - name: is_first_flight
        description: True if it is the first flight of one of those offers.
