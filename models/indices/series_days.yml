models:
  - name: series_days
    description: >
      One row per series, World too, and flight date: the day's counts, and the two tests of §4.6 over it and the 27
      days before. It is "few" with too few eligible tickets, and "thin" with too few of them retained.
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: eligible
        data_type: bigint
        description: '{{ doc("eligible") }}'
      - name: matched
        data_type: bigint
        description: '{{ doc("matched") }}'
      - name: matched_exactly
        data_type: bigint
        description: '{{ doc("matched_exactly") }}'
      - name: matched_by_cheapest
        data_type: bigint
        description: '{{ doc("matched_by_cheapest") }}'
      - name: retained
        data_type: bigint
        description: '{{ doc("retained") }}'
      - name: stand_ins
        data_type: bigint
        description: '{{ doc("stand_ins") }}'
      - name: eligible_28_days
        data_type: bigint
        description: Eligible tickets on this flight date and the 27 before.
      - name: retained_28_days
        data_type: bigint
        description: Retained tickets on this flight date and the 27 before.
      - name: required_28_days
        data_type: double
        description: The count that §4.6 asks for, times `volume_threshold_scale`.
      - name: is_few
        data_type: boolean
        description: True if eligible_28_days is under required_28_days.
      - name: is_thin
        data_type: boolean
        description: True if too small a share of the 28 days' tickets was retained, or none on the day itself.
