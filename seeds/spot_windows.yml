seeds:
  - name: spot_windows
    description: >
      The lead times that count: one row per regional series, weekday and period of validity, from Schedule A.2 of
      Skytra's rule book, version 5.1.
      The schedule moves the window by weekday for the three series that touch North America, but our
      copy of its table does not show how, so 5 to 32 days on every weekday is ours (MIT licence).
    config:
      column_types:
        series: string
        weekday: integer
        min_lead_days: integer
        max_lead_days: integer
        valid_from: date
        valid_to: date
    data_tests:
      - disjoint_validity:
          name: spot_windows_do_not_overlap
          arguments:
            code: concat(series, weekday)
    columns:
      - name: series
        description: The regional series that the window applies to.
        data_tests:
          - relationships:
              arguments:
                to: ref('series')
                field: series
      - name: weekday
        description: The ISO weekday of the flight date, from 1 for Monday to 7 for Sunday.
        data_tests:
          - accepted_values:
              arguments:
                values: [1, 2, 3, 4, 5, 6, 7]
                quote: false
      - name: min_lead_days
        description: The fewest days from issue to the local date of the first take-off, inclusive.
        data_tests:
          - not_null
      - name: max_lead_days
        description: The most days from issue to the local date of the first take-off, inclusive.
        data_tests:
          - not_null
      - name: valid_from
        description: The first flight date to which it applies. Empty if it always has.
      - name: valid_to
        description: The last flight date to which it applies. Empty if it still does.
