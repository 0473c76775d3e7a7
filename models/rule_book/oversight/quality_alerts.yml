models:
  - name: quality_alerts
    description: >
      One row per contributor and flight date on which too few of its tickets of the last seven flight dates are
      quality data (§4.6). Ours: a sound ticket is quality even if its cabin, regions or lead time are not ones that
      are indexed.
    config:
      materialized: view
    columns:
      - name: monitor
        description: '{{ doc("monitor") }}'
      - name: alert_date
        description: '{{ doc("alert_date") }}'
      - name: subject
        description: '{{ doc("subject") }}'
      - name: observed
        description: '{{ doc("observed") }}'
      - name: expected
        description: '{{ doc("expected") }}'

unit_tests:
  - name: quality_alerts_under_half
    model: quality_alerts
    description: >
      Half has 50 of 100, counting cabins and regions that are not indexed and leaving out what is withheld. Under
      has 49 of 100. Slipping is judged on its last seven days, not the good one before them. Broken's sound tickets
      are outnumbered by those with no date, and Junk has no others. Early's flight is still to come.
    given:
      - input: ref('ticket_counts')
        format: csv
        rows: |
          contributor,filed_under,exclusion,tickets
          Half,2021-01-08,,10
          Half,2021-01-08,not_economy,10
          Half,2021-01-08,mixed_region_pairs,10
          Half,2021-01-08,region_not_indexed,10
          Half,2021-01-08,outside_spot_window,10
          Half,2021-01-08,late,50
          Half,2021-01-08,withheld,500
          Under,2021-01-02,,49
          Under,2021-01-08,incomplete,51
          Slipping,2021-01-01,,1000
          Slipping,2021-01-08,late,1
          Broken,2021-01-08,,25
          Broken,1900-01-01,incomplete,75
          Junk,1900-01-01,incomplete,5
          Early,2021-01-09,incomplete,5
      - input: ref('stg_build')
        rows:
          - {as_of: 2021-01-09}
    expect:
      format: csv
      rows: |
        subject,alert_date,observed
        Under,2021-01-08,0.49
        Slipping,2021-01-08,0
        Broken,2021-01-08,0.25
        Junk,,0
