models:
  - name: stg_build
    description: >
      One row: the as-of date of this build. No model reads the clock.
    columns:
      - name: as_of
        description: >
          The build ignores ticket records received on or after this date, and prices the flight dates before it.
