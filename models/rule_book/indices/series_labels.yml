models:
  - name: series_labels
    description: >
      One row per series: the names, codes and ISINs that head its SIDF files. A market has its own name, and no ISIN.
    config:
      tags: [seeds_only]
      access: public
      contract:
        enforced: true
      meta:
        grain: [series]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: series_name
        data_type: string
        description: The name of the series, which a file gives as its Index Series.
      - name: daily_name
        data_type: string
        description: The daily index's full name.
      - name: daily_code
        data_type: string
        description: The daily index's product code.
      - name: daily_isin
        data_type: string
        description: The daily index's ISIN.
      - name: ma28_name
        data_type: string
        description: The 28-day average's full name.
      - name: ma28_code
        data_type: string
        description: The 28-day average's product code.
      - name: ma28_isin
        data_type: string
        description: The 28-day average's ISIN.
      - name: currency
        data_type: string
        description: The currency of its values, also where a column's name ends in _usd.
      - name: kind
        data_type: string
        description: One of regional, world and market.
