seeds:
  - name: icao_carriers
    description: >
      The airline that each ICAO code stands for in sales: one row per code. They are the codes that OpenTravelData's
      list of airlines (CC BY 4.0) gives where its IATA code and name agree with `carriers`, and three model-labelled
      ones.
    config:
      column_types:
        icao_code: string
        carrier_code: string
    columns:
      - name: icao_code
        description: The three-letter ICAO code.
        data_tests:
          - unique
      - name: carrier_code
        description: The airline's two-character IATA code.
