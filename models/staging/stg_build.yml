models:
  - name: stg_build
    description: >
      One row: the as-of date of this build, and a hash of its method. No model reads the clock.
    columns:
      - name: as_of
        description: >
          The build ignores ticket records received on or after this date, and prices the flight dates before it.
      - name: method_hash
        description: A hash of the code, seeds, vars and withheld data. When it changes, no earlier row is kept.
