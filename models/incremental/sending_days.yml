models:
  - name: sending_days
    description: >
      One row per feed (tickets or offers), contributor, sign of life and recent day on which it gave that sign (ours).
    columns:
      - name: kind
        description: Either tickets or offers.
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: sign
        description: >
          `data` if it has tickets issued or offers searched that day, `receipt` if tickets were received then, and
          `delivery` if that is the last such day of one of its files.
      - name: sent_date
        description: The day, which is at most `silence_memory_days` before the as-of date.

unit_tests:
  - name: only_recent_days_of_active_deliveries_are_signs_of_life
    description: A date long past, a date still to come and a withdrawn file say nothing of a contributor.
    model: sending_days
    given:
      - {input: ref('stg_build'), rows: [{as_of: 2021-03-10}]}
      - {input: ref('stg_deliveries'), rows: [{delivery_id: a, is_active: true}, {delivery_id: b, is_active: false}]}
      - input: ref('delivered_days')
        format: csv
        rows: |
          kind,contributor,delivery_id,price_date,last_received_date
          tickets,A,a,2021-03-01,2021-03-03
          tickets,A,a,2021-03-02,2021-03-03
          tickets,A,a,2012-03-02,2012-03-02
          tickets,A,a,2091-03-02,2091-03-02
          tickets,A,b,2021-03-09,2021-03-09
          offers,A,a,2021-03-05,
    expect:
      format: csv
      rows: |
        kind,sign,sent_date
        tickets,data,2021-03-01
        tickets,data,2021-03-02
        tickets,receipt,2021-03-03
        tickets,delivery,2021-03-03
        offers,data,2021-03-05
        offers,delivery,2021-03-05
