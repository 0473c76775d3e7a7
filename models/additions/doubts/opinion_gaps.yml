models:
  - name: opinion_gaps
    description: >
      One row per series, priced flight date, opinion and breakdown: the gap between the value and the opinion, how
      far it is from its usual size, and how far it may be (ours).
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, opinion, breakdown]
          config:
            tags: [full_history]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: opinion
        description: '{{ doc("doubt_opinion") }}'
      - name: breakdown
        description: '{{ doc("doubt_breakdown") }}'
      - name: rrpk
        description: '{{ doc("rrpk") }}'
      - name: opinion_rrpk
        description: The opinion's RRPK.
      - name: gap
        description: The logarithm of the RRPK over the opinion's.
      - name: deviation
        description: The gap, less its usual size.
      - name: spread
        description: The deviation's usual standard deviation, scaled up on a thin day.
      - name: tolerance
        description: The largest deviation that is no doubt. Null while there are too few earlier days.
      - name: is_off
        description: The deviation is beyond the tolerance.

unit_tests:
  - name: bad_days_do_not_become_the_usual
    model: opinion_gaps
    description: >
      The opinion is usually a tenth lower. From the 6th the value is 5% higher still, and that stays off even when
      such days have become the majority. The first four days are too early to judge.
    overrides:
      vars: {doubt_first_days: 5}
    given:
      - {input: ref('mix_shifts'), rows: []}
      - input: ref('usual_days')
        format: sql
        rows: |
          select
              'EUEUE' as series, make_date(2021, 3, day) as flight_date, date '2021-01-01' as era_start,
              if(day < 6, 1, 1.05) as rrpk, 100 as prices, 100 as usual_prices
          from range(1, 13) as days (day)
      - input: ref('day_opinions')
        format: sql
        rows: |
          select
              'EUEUE' as series, make_date(2021, 3, day) as flight_date, 'as_paid' as opinion, 'all' as breakdown,
              0.9 as opinion_rrpk, null::double as chance
          from range(1, 13) as days (day)
    expect:
      format: csv
      rows: |
        flight_date,is_off
        2021-03-01,
        2021-03-02,
        2021-03-03,
        2021-03-04,
        2021-03-05,false
        2021-03-06,true
        2021-03-07,true
        2021-03-08,true
        2021-03-09,true
        2021-03-10,true
        2021-03-11,true
        2021-03-12,true
