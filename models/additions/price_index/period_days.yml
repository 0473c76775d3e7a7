models:
  - name: period_days
    description: >
      One row per series, way of dating, period and day that counts in it (ours): those of its days that have a level in
      its latest chain.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: period
        description: '{{ doc("price_period") }}'
      - name: period_start
        description: '{{ doc("period_start") }}'
      - name: period_end
        description: '{{ doc("period_end") }}'
      - name: day
        description: '{{ doc("price_day") }}'
      - name: chain
        description: '{{ doc("price_chain") }}'
      - name: ln_level
        description: '{{ doc("ln_level") }}'
      - name: items
        description: '{{ doc("items") }}'
      - name: fares
        description: '{{ doc("period_fares") }}'
      - name: is_partial
        description: '{{ doc("is_partial") }}'

unit_tests:
  - name: a_period_takes_the_days_of_its_latest_chain
    description: >
      The second chain runs from Monday 12 June to Monday the 19th. June is partial and loses the first chain's day. The
      week of the 12th is whole, although only one of its days has a level.
    model: period_days
    given:
      - input: ref('price_levels')
        format: csv
        rows: |
          day,chain
          2023-06-06,1
          2023-06-12,2
          2023-06-19,2
    expect:
      format: csv
      rows: |
        period,period_start,day,is_partial
        day,2023-06-06,2023-06-06,false
        day,2023-06-12,2023-06-12,false
        day,2023-06-19,2023-06-19,false
        week,2023-06-05,2023-06-06,true
        week,2023-06-12,2023-06-12,false
        week,2023-06-19,2023-06-19,true
        month,2023-06-01,2023-06-12,true
        month,2023-06-01,2023-06-19,true
