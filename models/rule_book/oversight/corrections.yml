models:
  - name: corrections
    description: >
      One row per published value that proved wrong (§5.5): either a correction replaced it on its day of publication,
      or it stands although this build gives another. An error in three or more days needs a decision, and a value
      or an average that went out on the as-of date needs that day's correction.
    config:
      materialized: view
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
        description: How many standing values of the series belong to the same error. Null if this one is not wrong.
      - name: needs_decision
        data_type: boolean
        description: Whether the error is long, and no decision was recorded on this corrected value.
      - name: needs_correction
        data_type: boolean
        description: Whether it went out on the as-of date, and its daily value or its average has moved since.

unit_tests:
  - name: corrections_flag_three_wrong_days
    model: corrections
    description: >
      Everything was published at 0.1. On the 1st it is now 0.1% higher, which is no error. The 2nd, 3rd and 10th are
      one error of three days: the 2nd is decided, the 3rd has moved again since, and the 10th has lost its value.
      The 18th is too far off to belong, and was announced. The 19th was corrected on the day, and the 20th lies beyond
      this build.
    given:
      - input: ref('stg_published_values')
        format: sql
        rows: |
          select
              'EUEUE' as series, make_date(2021, 1, day) as flight_date, version, cast(daily as double) as daily,
              make_date(2021, 1, day + 1) as publication_date, cast(null as double) as ma28,
              case when day = 18 then date '2021-01-19' end as announced_on, 0.11 as announced_daily
          from (
              values (1, 1, 0.1), (2, 1, 0.1), (3, 1, 0.1), (10, 1, 0.1), (18, 1, 0.1), (19, 1, 0.1), (19, 2, 0.15),
              (20, 1, 0.1)
          ) as published (day, version, daily)
      - input: ref('index_values')
        format: csv
        rows: |
          series,flight_date,daily
          EUEUE,2021-01-01,0.1001
          EUEUE,2021-01-02,0.10011
          EUEUE,2021-01-03,0.09
          EUEUE,2021-01-18,0.11
          EUEUE,2021-01-19,0.15
      - input: ref('stg_decided_errors')
        format: sql
        rows: |
          select 'EUEUE' as series, make_date(2021, 1, day) as flight_date, cast(daily as double) as corrected_daily
          from (values (2, 0.10011), (3, 0.095)) as decided (day, daily)
      - input: ref('stg_build')
        rows:
          - {as_of: 2021-01-20}
    expect:
      format: csv
      rows: |
        flight_date,change,is_republished,error_days,needs_decision
        2021-01-02,0.0011,false,3,false
        2021-01-03,-0.1,false,3,true
        2021-01-10,,false,3,true
        2021-01-18,0.1,false,1,false
        2021-01-19,0.5,true,,false

  - name: corrections_flag_scattered_new_errors_and_todays_average
    model: corrections
    description: >
      Three days that lie far apart are restated at once, which needs a decision. Today's daily value is right, but its
      average is not. Yesterday's average is as wrong, and stands.
    given:
      - input: ref('stg_published_values')
        format: sql
        rows: |
          select
              'EUEUE' as series, make_date(2021, 1, day) as flight_date, 1 as version, 1e-1 as daily, 1e-1 as ma28,
              make_date(2021, 1, day + 1) as publication_date, cast(null as date) as announced_on,
              cast(null as double) as announced_daily
          from (values (1), (10), (20), (27), (28)) as published (day)
      - input: ref('index_values')
        format: csv
        rows: |
          series,flight_date,daily,ma28
          EUEUE,2021-01-01,0.2,0.11
          EUEUE,2021-01-10,0.2,0.11
          EUEUE,2021-01-20,0.2,0.11
          EUEUE,2021-01-27,0.1,0.11
          EUEUE,2021-01-28,0.1,0.11
      - input: ref('stg_decided_errors')
        format: sql
        rows: select 'NANAE' as series, date '2021-01-01' as flight_date, 2e-1 as corrected_daily
      - input: ref('stg_build')
        rows:
          - {as_of: 2021-01-29}
    expect:
      format: csv
      rows: |
        flight_date,error_days,needs_decision,needs_correction
        2021-01-01,1,true,false
        2021-01-10,1,true,false
        2021-01-20,1,true,false
        2021-01-28,,false,true
