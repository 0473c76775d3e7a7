models:
  - name: ticketed_days
    description: >
      One row per touched flight date and series that has an eligible ticket. Offers stand in for the others.
    columns:
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: series
        description: '{{ doc("series") }}'
      - name: has_every_series
        description: True if all the regional series have an eligible ticket that day.
