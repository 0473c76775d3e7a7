models:
  - name: publication_calendar
    description: >
      One row per index date in the years that the bank holiday seed covers, with the day on which it is published:
      the first London business day on or after it (§8.3).
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [index_date]
    data_tests:
      - one_row_per:
          arguments:
            columns: [index_date]
          config:
            tags: [full_history]
    columns:
      - name: index_date
        data_type: date
        description: '{{ doc("index_date") }}'
      - name: publication_date
        data_type: date
        description: '{{ doc("publication_date") }}'
