models:
  - name: stg_build
    description: >
      One row: the as-of date of this build, and how it goes about its work. No model reads the clock.
    columns:
      - name: as_of
        description: >
          The build ignores ticket records received on or after this date, and prices the flight dates before it.
      - name: batch_rows
        description: About how many input rows a batch may read. Null if the build must do all of its work at once.
      - name: pricing_hash
        description: A hash of the code and vars behind the kept tickets and prices.
      - name: analysis_hash
        description: A hash of the code and vars behind the sums that are kept for each day.
