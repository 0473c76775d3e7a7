seeds:
  - name: cities
    description: >
      The cities that have an IATA code of their own: one row per city and member airport. The 41 multi-airport
      cities of the `airportsdata` package (MIT licence), and further codes that fare searches use, with their members
      from OpenTravelData (CC BY 4.0). Some codes, such as BRU, also name one of the city's airports, and in a fare
      they mean that airport. `scripts.update_airports` regenerates it.
    config:
      column_types:
        city_code: string
        city_name: string
        airport_code: string
    columns:
      - name: city_code
        description: The city's three-letter IATA code.
        data_tests:
          - not_null
      - name: city_name
        description: The city's name in English.
      - name: airport_code
        description: The IATA code of one of its airports.
        data_tests:
          - not_null
