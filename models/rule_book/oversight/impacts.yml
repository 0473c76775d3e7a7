models:
  - name: impacts
    description: >
      One row per series in a trial of a data event or a change of method: the test of material impact (§6.2.1), and
      the factor for the divisor (§5.3). A trial has no divisors, so its values are RRPK. Empty outside a trial.
    config:
      materialized: view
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
        description: >
          What the divisor is multiplied by to keep the index continuous: the ratio of the two 28-day averages. Where
          some of those days are not covered, it is the ratio over the last 28 that are, and null with under seven.
      - name: verdict
        data_type: string
        description: Material, immaterial, or inconclusive where some days are not covered and the rest are not material.
      - name: days_covered
        data_type: bigint
        description: How many of the days are priced on both sides, and are reached by the data on trial.

unit_tests:
  - name: impact_needs_both_the_mean_and_the_days
    model: impacts
    description: >
      The baseline is 1 on each of 92 days, of which the first is outside the period. Each case multiplies some
      days by a factor. 49 days make an impact material and 48 do not; a mean 0.11% off does and 0.1% does not.
      The 28-day average ends at that factor times the baseline's, so the divisor takes the factor.
    given:
      - input: ref('stg_baseline_values')
        format: sql
        rows: |
          select
              series, date '2021-04-02' - cast(n as integer) as flight_date, 1e0 as daily, 2e0 as ma28,
              true as is_priced, true as is_covered, date '2021-04-02' as last_flight_date
          from range(92) as days (n)
          cross join (values ('49 up'), ('48 up'), ('49 down'), ('0.11%'), ('0.1%'), ('short')) as cases (series)
      - input: ref('series')
        rows: []
      - input: ref('index_values')
        format: sql
        rows: |
          select
              series, date '2021-04-02' - cast(n as integer) as flight_date,
              cast(case when n < moved - 1 or n = 90 then factor else 1 end as double) as daily, 'standard' as status,
              cast(case when n = 0 then 2 * factor else 9 end as double) as ma28
          from range(92) as days (n)
          inner join (
              values ('49 up', 49, 1.5, 92), ('48 up', 48, 1.5, 92), ('49 down', 49, 0.5, 92),
              ('0.11%', 92, 1.0011, 92), ('0.1%', 92, 1.001, 92), ('short', 0, 1, 90)
          ) as cases (series, moved, factor, length) on n < length
    expect:
      format: csv
      rows: |
        series,days,days_higher,days_lower,divisor_factor,verdict
        49 up,91,49,0,1.5,material
        48 up,91,48,0,1.5,immaterial
        49 down,91,0,49,0.5,material
        0.11%,91,91,0,1.0011,material
        0.1%,91,91,0,1.001,immaterial
        short,90,0,0,1,inconclusive

  - name: days_that_the_data_does_not_cover_decide_nothing
    model: impacts
    description: >
      Each case is a fifth higher on its last days, so its 28-day average understates the step. "new" has been
      delivered for 14 days, and "newer" for 6. "late" has been delivered all along, but reaches this series only for
      the last 14, which also limits World. "stopped" repeats an old value for 50 days. "blip" moves on 3 days only.
    given:
      - input: ref('stg_baseline_values')
        format: sql
        rows: |
          select
              series, date '2021-04-02' - cast(n as integer) as flight_date, 1e0 as daily, 1e0 as ma28,
              n >= carried as is_priced, n < covered as is_covered, date '2021-04-02' as last_flight_date
          from range(91) as days (n)
          cross join (
              values ('new', 14, 0), ('newer', 6, 0), ('late', 91, 0), ('World', 91, 0), ('stopped', 91, 50),
              ('blip', 91, 0)
          ) as cases (series, covered, carried)
      - input: ref('series')
        rows:
          - {series: World}
          - {series: late, region_a: EU}
      - input: ref('index_values')
        format: sql
        rows: |
          select
              series, date '2021-04-02' - cast(n as integer) as flight_date, 'standard' as status,
              case when n < moved then 12e-1 else 1e0 end as daily, 11e-1 as ma28
          from range(91) as days (n)
          cross join (
              values ('new', 14), ('newer', 6), ('late', 14), ('World', 91), ('stopped', 0), ('blip', 3)
          ) as cases (series, moved)
    expect:
      format: csv
      rows: |
        series,days_covered,divisor_factor,verdict
        new,14,1.2,inconclusive
        newer,6,,inconclusive
        late,14,1.2,inconclusive
        World,14,1.2,material
        stopped,41,1.1,inconclusive
        blip,91,1.1,immaterial
