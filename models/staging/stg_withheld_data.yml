models:
  - name: stg_withheld_data
    description: >
      One row per contributor, carrier or country and range of flight dates in which a data event keeps it out (§6.2).
    columns:
      - name: kind
        description: One of contributor, carrier and country.
      - name: name
        description: The contributor's name, or the carrier's or country's code.
      - name: first_flight_date
        description: '{{ doc("first_flight_date") }}'
      - name: last_flight_date
        description: '{{ doc("last_flight_date") }}'
