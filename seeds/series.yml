seeds:
  - name: series
    description: >
      One row per index series, with the labels that its SIDF files carry, letter for letter from the reference
      data of Skytra's SIDF specification, version 1.2. The names, codes and ISINs are Skytra's and are not covered
      by the project's licence. Our values are not Skytra's: replace the labels before handing files to anyone.
    config:
      column_types:
        series: string
        region_a: string
        region_b: string
        series_name: string
        daily_name: string
        daily_code: string
        daily_isin: string
        ma28_name: string
        ma28_code: string
        ma28_isin: string
    columns:
      - name: series
        description: The series' key in every table and file name. SKWWE is World.
        data_tests:
          - unique
          - not_null
      - name: region_a
        description: The first of its two regions in alphabetical order. Empty for World.
      - name: region_b
        description: The second of its two regions, which may equal the first. Empty for World.
      - name: series_name
        description: A SIDF file's "Index Series".
        data_tests:
          - not_null
      - name: daily_name
        description: The full name of the daily index.
      - name: daily_code
        description: The product code of the daily index.
      - name: daily_isin
        description: The ISIN of the daily index.
      - name: ma28_name
        description: The full name of the 28-day average.
      - name: ma28_code
        description: The product code of the 28-day average.
      - name: ma28_isin
        description: The ISIN of the 28-day average. NANAE's fails its check digit, and is kept as printed.
