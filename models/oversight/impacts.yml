models:
  - name: impacts
    description: >
      One row per series in a trial of a data event or a change of method: the test of material impact (§6.2.1), and
      the factor for the divisor (§5.3). A trial has no divisors, so its values are RRPK. Empty outside a trial.
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [series]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: first_flight_date
        data_type: date
        description: The first of the flight dates compared.
      - name: last_flight_date
        data_type: date
        description: '{{ doc("impact_end") }}'
      - name: days
        data_type: bigint
        description: How many of those days have a value on both sides.
      - name: days_higher
        data_type: bigint
        description: On how many the value is higher after the change.
      - name: days_lower
        data_type: bigint
        description: On how many it is lower.
      - name: mean_before
        data_type: double
        description: The mean daily RRPK of those days without the change, in USD per passenger-km.
      - name: ma28_before
        data_type: double
        description: The 28-day average RRPK on the last day, without the change.
      - name: mean_after
        data_type: double
        description: The mean daily RRPK of those days with the change.
      - name: ma28_after
        data_type: double
        description: The 28-day average RRPK on the last day, with the change.
      - name: mean_change
        data_type: double
        description: The mean after over the mean before, less one.
      - name: divisor_factor
        data_type: double
        description: What the divisor is multiplied by to keep the index continuous. Null without both averages.
      - name: verdict
        data_type: string
        description: Either material or immaterial; or inconclusive, where days are missing and the rest are not material.
