models:
  - name: alerts
    description: >
      One row per monitor, day and what it concerns: everything that calls for a person's review (§4.3, §4.6, §6). An
      alert on a day is current unless it is dated before the last seven flight dates, and one on a state of things while
      that lasts.
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [monitor, alert_date, series, subject]
    data_tests:
      - one_row_per:
          arguments:
            columns: [monitor, alert_date, series, subject]
          config:
            tags: [full_history]
    columns:
      - name: monitor
        data_type: string
        description: '{{ doc("monitor") }}'
      - name: alert_date
        data_type: date
        description: '{{ doc("alert_date") }}'
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: subject
        data_type: string
        description: '{{ doc("subject") }}'
      - name: observed
        data_type: double
        description: '{{ doc("observed") }}'
      - name: expected
        data_type: double
        description: '{{ doc("expected") }}'
      - name: is_current
        data_type: boolean
        description: Whether it is recent enough for `fareindex status` to list it.
      - name: standard_error
        data_type: double
        description: '{{ doc("trend_error") }}'
      - name: is_within_sampling_error
        data_type: boolean
        description: Whether a divergence from trend is small enough to be chance, in a sample of this size.
      - name: needs_attention
        data_type: boolean
        description: >
          Whether it fails `fareindex status --strict`: it is current, is not within sampling error, and is no unlisted
          code that hardly any ticket has. `status` also passes over one that the ledger has acknowledged.

unit_tests:
  - name: alerts_stay_current_for_seven_days_and_noise_needs_no_attention
    description: Three standard errors from trend may be chance, and any more may not.
    model: alerts
    given:
      - input: ref('index_values')
        rows:
          - {flight_date: 2021-01-08}
      - input: ref('trend_alerts')
        format: sql
        rows: |
          select
              monitor, date '2021-01-08' - age as alert_date, '' as series, observed, 100 as expected,
              5 as standard_error
          from (values ('old', 7, 50), ('noise', 6, 85), ('signal', 6, 84)) as cases (monitor, age, observed)
      - input: ref('reference_alerts')
        format: sql
        rows: |
          select monitor, cast(null as date) as alert_date, '' as subject, 1 as observed, 0 as expected, is_slight
          from (values ('rare code', true), ('common code', false)) as cases (monitor, is_slight)
      - input: ref('quality_alerts')
        format: sql
        rows: &other |
          select
              'other' as monitor, date '2021-01-08' as alert_date, '' as series, '' as subject, 1 as observed,
              2 as expected
      - input: ref('minimum_alerts')
        format: sql
        rows: *other
      - input: ref('coverage_alerts')
        format: sql
        rows: *other
      - input: ref('set_aside_alerts')
        format: sql
        rows: *other
      - input: ref('silence_alerts')
        format: sql
        rows: select 'lasting' as monitor, date '2020-01-01' as alert_date, '' as subject, 9 as observed, 1 as expected
    expect:
      format: csv
      rows: |
        monitor,is_current,is_within_sampling_error,needs_attention
        old,false,false,false
        noise,true,true,false
        signal,true,false,true
        rare code,true,false,false
        common code,true,false,true
        lasting,true,false,true
        other,true,false,true
        other,true,false,true
        other,true,false,true
        other,true,false,true
