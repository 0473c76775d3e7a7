models:
  - name: lead_curves
    description: >
      One row per series and lead time that its latest fit by search date has seen (ours): the fitted price of booking
      that far ahead, against the price at the longest.
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, lead_days]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: lead_days
        data_type: integer
        description: '{{ doc("lead_days") }}'
      - name: value
        data_type: double
        description: The fitted price, where that at the longest lead time is 100.
      - name: fares
        data_type: bigint
        description: '{{ doc("period_fares") }}'

unit_tests:
  - name: the_curve_has_the_leads_of_the_latest_fit_by_search_date
    description: >
      The latest step is 14, so the lead of 9 days in step 1 is outside its window. Leads of 7 and 8 share a band, and
      the band of 3 lies 1000 below it, whose exponential is 0.
    model: lead_curves
    given:
      - input: ref('price_index_fits')
        format: csv
        rows: |
          series,dated_by,step,term,effect
          M,search,13,-1,9
          M,flight,15,-1,9
          M,search,14,-1,0
          M,search,14,-4,-999
          M,search,14,-5,1
      - input: ref('judged_fares')
        format: csv
        rows: |
          series,dated_by,step,lead_days,exclusion
          M,search,1,9,
          M,search,2,8,
          M,search,14,8,
          M,search,14,7,
          M,search,14,3,
          M,search,14,10,implausible
          M,flight,14,11,
    expect:
      format: csv
      rows: |
        lead_days,value,fares
        8,100,2
        7,100,1
        3,0,1
