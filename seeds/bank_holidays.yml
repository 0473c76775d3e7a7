seeds:
  - name: bank_holidays
    description: >
      One row per weekday that is a bank holiday in England, one-off ones included. No index is published on them.
      The publication calendar covers this seed's first to last year, and a date outside them is an error. From
      the `holidays` package, release 0.111 (MIT licence). `scripts.update_bank_holidays` regenerates it.
    config:
      column_types:
        holiday_date: date
        holiday_name: string
    columns:
      - name: holiday_date
        description: The day on which banks close. For a holiday at a weekend, this is its substitute day.
        data_tests:
          - unique
          - not_null
      - name: holiday_name
        description: The holiday's name, for display only.
