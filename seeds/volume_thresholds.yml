seeds:
  - name: volume_thresholds
    description: >
      The quantity and quality of data that the standard methodology needs over 28 days: one row per series. The
      figures are Skytra's, from §4.6 of its rule book, version 5.1.
    config:
      column_types:
        series: string
        min_itineraries: integer
        min_priced_share: double
    columns:
      - name: series
        description: The series that the thresholds apply to, World included.
        data_tests:
          - unique
          - relationships:
              arguments:
                to: ref('series')
                field: series
      - name: min_itineraries
        description: The fewest eligible tickets, before the var `volume_threshold_scale` multiplies it.
        data_tests:
          - not_null
      - name: min_priced_share
        description: The least share of those tickets, from 0 to 1, that must be retained at an offered price.
        data_tests:
          - not_null
