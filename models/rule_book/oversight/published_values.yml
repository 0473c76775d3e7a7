models:
  - name: published_values
    description: >
      One row per series, flight date and version of a published value, as the ledger records it (§4.4). In the
      warehouse it is as of the last build; `fareindex export` and the Python API read the ledger itself.
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date, version]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, version]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: version
        data_type: integer
        description: '{{ doc("version") }}'
      - name: index_date
        data_type: date
        description: '{{ doc("index_date") }}'
      - name: publication_date
        data_type: date
        description: The publication day that first gave a value for this flight date.
      - name: daily
        data_type: double
        description: '{{ doc("daily") }}'
      - name: ma28
        data_type: double
        description: '{{ doc("ma28") }}'
      - name: status
        data_type: string
        description: '{{ doc("status") }}'
      - name: is_standing
        data_type: boolean
        description: Whether this is the latest version, which new files carry.
      - name: doubts
        data_type: string
        description: The reasons of the doubts that were overridden to publish it, separated by spaces.
      - name: forced_by
        data_type: string
        description: Who forced the publication that gave it, if anyone did.
      - name: ledger_entry
        data_type: integer
        description: The number of that publication's entry in the ledger.
      - name: announced_on
        data_type: date
        description: The latest publication day whose notice called this value wrong.
      - name: announced_daily
        data_type: double
        description: The daily index that this notice gave in its place.
