models:
  - name: stg_published_values
    description: >
      One row per series, flight date and version of a published value, as the ledger records it (§4.4).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: version
        description: '{{ doc("version") }}'
      - name: publication_date
        description: '{{ doc("publication_date") }}'
      - name: daily
        description: '{{ doc("daily") }}'
      - name: ma28
        description: '{{ doc("ma28") }}'
