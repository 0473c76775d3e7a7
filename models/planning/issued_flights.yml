models:
  - name: issued_flights
    description: One row per flight of each eligible itinerary whose flight date is before the as-of date.
    columns:
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: flight_key
        description: '{{ doc("flight_key") }}'
