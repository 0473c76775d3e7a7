seeds:
  - name: icao_airports
    description: >
      The airport that each ICAO code stands for in sales: one row per code. It has the sources of `airports`, and
      `scripts.update_airports` regenerates it.
    config:
      column_types:
        icao_code: string
        airport_code: string
        is_main: boolean
    columns:
      - name: icao_code
        description: The four-character ICAO code.
        data_tests:
          - unique
      - name: airport_code
        description: The airport's three-letter IATA code.
      - name: is_main
        description: >
          False for a further code of the airport, such as that of an earlier site. Its sales are in the airport's
          markets and yields, but the index does not compare them with those under the main code.
