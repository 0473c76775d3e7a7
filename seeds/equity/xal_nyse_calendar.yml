seeds:
  - name: xal_nyse_calendar
    description: >
      One row per weekday on which the NYSE is shut or closes early, unplanned closures included. Every other weekday
      from this seed's first to its last year is a full trading day, and a later close is an error. From the
      `exchange-calendars` package, release 4.13.4 (Apache 2.0 licence). `scripts.update_nyse_calendar` regenerates it.
    config:
      column_types:
        date: date
        closing_hour: double
    columns:
      - name: date
        description: The weekday.
        data_tests:
          - unique:
              config:
                tags: [full_history]
      - name: closing_hour
        description: The early close, in hours on New York's clock (15.5 is 15:30). Blank if the exchange is shut.
