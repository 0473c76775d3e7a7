models:
  - name: stray_days
    description: >
      One row per series and flight date that lies apart from its history, as that of a ticket dated 2012 for 2021 does
      (ours). The series has no value on it, and is not carried forward from it or up to it.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: itineraries
        description: The series' own eligible tickets and stand-ins on that day. It is 0 for World.

unit_tests:
  - name: a_slight_spell_before_or_after_the_history_is_stray
    description: >
      The history has 1,000 itineraries a day, so up to 100 are slight. 2012 and 2025 are stray, in every series. 2015
      is too full, and 2018 lies within the history. The market's own days make 2012 a part of its history.
    model: stray_days
    given:
      - input: ref('leg_count_totals')
        format: csv
        rows: |
          series,flight_date,eligible,stand_ins
          EUEUE,2012-03-10,1,0
          EUEUE,2015-03-10,101,0
          EUEUE,2018-03-10,1,0
          EUEUE,2021-03-01,1000,0
          EUEUE,2021-03-02,1000,0
          NANAE,2025-03-10,0,100
          MINE,2012-04-01,500,0
      - input: ref('all_series')
        rows: [{series: EUEUE, kind: regional}, {series: NANAE, kind: regional}, {series: MINE, kind: market}]
    expect:
      format: csv
      rows: |
        series,flight_date,itineraries
        EUEUE,2012-03-10,1
        NANAE,2012-03-10,0
        EUEUE,2025-03-10,0
        NANAE,2025-03-10,100
        MINE,2025-03-10,0

  - name: a_thin_start_and_spells_of_like_size_are_not_stray
    description: 1 January is only 90 days before the next date, and the later spell is half as large as the first.
    model: stray_days
    given:
      - input: ref('leg_count_totals')
        format: csv
        rows: |
          series,flight_date,eligible,stand_ins
          EUEUE,2021-01-01,1,0
          EUEUE,2021-04-01,5,0
          EUEUE,2022-04-01,3,0
      - {input: ref('all_series'), rows: [{series: EUEUE, kind: regional}]}
    expect:
      rows: []
