models:
  - name: corrections
    description: >
      One row per published value that proved wrong (§5.5): either a correction replaced it on its day of publication,
      or it stands although this build gives another. An error in three or more days needs a decision.
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date, version]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, version]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: version
        data_type: integer
        description: '{{ doc("version") }}'
      - name: publication_date
        data_type: date
        description: The publication day that first gave this value.
      - name: published_daily
        data_type: double
        description: The daily index as published, before rounding.
      - name: corrected_daily
        data_type: double
        description: '{{ doc("corrected_daily") }}'
      - name: change
        data_type: double
        description: Corrected over published daily index, less one.
      - name: published_ma28
        data_type: double
        description: The 28-day average as published, before rounding.
      - name: corrected_ma28
        data_type: double
        description: The 28-day average as corrected.
      - name: is_republished
        data_type: boolean
        description: Whether a correction file replaced the value. If not, it stands as published.
      - name: error_days
        data_type: bigint
        description: How many standing values of the series belong to the same error. Null if republished.
      - name: needs_decision
        data_type: boolean
        description: Whether the error is long, and no decision was recorded on this corrected value.
