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
      - name: is_stray
        data_type: boolean
        description: True if the day lies far from the series' history and holds hardly anything, so that it has no value.

unit_tests:
  - name: few_and_thin_look_back_over_the_period
    description: >
      The period is cut to 2 days, and 400,000 x 0.0009 = 360 tickets are asked. The 1st has 359, few, with 179
      retained, under half. The 2nd makes it 180 of 360: neither. By the 3rd the 1st has left. The 4th has 400 of 400
      behind it, but retains none itself, so it is thin; its stand-ins count for nothing.
    model: series_days
    overrides: {vars: {average_days: 2, volume_threshold_scale: 0.0009}}
    given:
      - input: ref('leg_count_totals')
        format: csv
        rows: |
          series,flight_date,eligible,retained,stand_ins
          NANAE,2021-03-01,359,179,0
          NANAE,2021-03-02,1,1,0
          NANAE,2021-03-03,400,400,0
          NANAE,2021-03-04,0,0,50
      - {input: ref('stray_days'), rows: []}
      - {input: ref('all_series'), rows: [{series: NANAE, kind: regional}]}
      - {input: ref('volume_thresholds'), rows: [{series: NANAE, min_itineraries: 400000, min_priced_share: 0.5}]}
    expect:
      format: csv
      rows: |
        flight_date,eligible_28_days,retained_28_days,is_few,is_thin
        2021-03-01,359,179,true,true
        2021-03-02,360,180,false,false
        2021-03-03,401,401,false,false
        2021-03-04,400,400,false,true

  - name: world_pools_the_regional_counts_and_no_day_is_skipped
    description: >
      On the 1st World has 10 + 30 tickets, enough, with 10 + 5 retained, under half. The 2nd has no data and still gets
      a row. The market is no part of World, has no minimum, and gives no other series its own last day.
      The stray day is not joined up with the others, and counts in none of their periods.
    model: series_days
    given:
      - input: ref('leg_count_totals')
        format: csv
        rows: |
          series,flight_date,eligible,retained,stand_ins
          EUEUE,2021-03-01,10,10,0
          EUEUE,2021-03-01,30,5,0
          EUEUE,2021-03-03,10,10,7
          MINE,2021-03-04,1,1,0
          MINE,2012-03-04,9,0,0
      - {input: ref('stray_days'), rows: [{series: MINE, flight_date: 2012-03-04}]}
      - input: ref('all_series')
        rows: [{series: SKWWE, kind: world}, {series: EUEUE, kind: regional}, {series: MINE, kind: market}]
      - {input: ref('volume_thresholds'), rows: [{series: SKWWE, min_itineraries: 40, min_priced_share: 0.5}]}
    expect:
      format: csv
      rows: |
        series,flight_date,eligible,retained,stand_ins,is_few,is_thin
        SKWWE,2021-03-01,40,15,0,false,true
        SKWWE,2021-03-02,0,0,0,false,true
        SKWWE,2021-03-03,10,10,7,false,false
        EUEUE,2021-03-01,40,15,0,false,true
        EUEUE,2021-03-02,0,0,0,false,true
        EUEUE,2021-03-03,10,10,7,false,false
        MINE,2012-03-04,9,0,0,false,true
        MINE,2021-03-01,0,0,0,false,true
        MINE,2021-03-02,0,0,0,false,true
        MINE,2021-03-03,0,0,0,false,true
        MINE,2021-03-04,1,1,0,false,false
