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
      - name: index_date
        description: '{{ doc("index_date") }}'
      - name: publication_date
        description: The publication day that first gave a value for this flight date.
      - name: daily
        description: '{{ doc("daily") }}'
      - name: ma28
        description: '{{ doc("ma28") }}'
      - name: status
        description: '{{ doc("status") }}'
      - name: is_standing
        description: Whether this is the latest version, which new files carry.
      - name: doubts
        description: The reasons of the doubts that were overridden to publish it, separated by spaces.
      - name: forced_by
        description: Who forced the publication that gave it, if anyone did.
      - name: ledger_entry
        description: The number of that publication's entry in the ledger.
      - name: announced_on
        description: The latest publication day whose notice called this value wrong.
      - name: announced_daily
        description: The daily index that this notice gave in its place.
