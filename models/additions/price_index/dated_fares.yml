models:
  - name: dated_fares
    description: >
      One row per fare searched before the as-of date, and way of dating it (ours), with its day and weight. It is left
      out if its series has weights and its route has none, or if its flight lies beyond the reach of the searches.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: item
        description: '{{ doc("price_item") }}'
      - name: origin_id
        description: '{{ doc("route_origin_id") }}'
      - name: destination_id
        description: '{{ doc("route_destination_id") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: price
        description: '{{ doc("fare_price") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: departure_date_local
        description: '{{ doc("departure_date_local") }}'
      - name: weight
        description: Its route's weight, or 1 if the series has none. It is empty if only other routes have one.
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: day
        description: '{{ doc("price_day") }}'
      - name: step
        description: '{{ doc("price_step") }}'
      - name: exclusion
        description: >
          `no_weight` or `beyond_reach`, if it is left out.

unit_tests:
  - name: flights_are_kept_as_far_as_the_searches_reach
    description: >
      The searches are a day apart, so they reach four days beyond the first flight, on 5 June. The search on the as-of
      date does not count yet, and adds no reach. By search date, every fare is kept.
    model: dated_fares
    given:
      - {input: ref('stg_build'), rows: [{as_of: 2023-06-03}]}
      - {input: ref('route_weights'), rows: []}
      - input: ref('searched_fares')
        format: csv
        rows: |
          series,search_date,lead_days
          M,2023-06-01,4
          M,2023-06-02,7
          M,2023-06-02,8
          M,2023-06-03,3
    expect:
      format: csv
      rows: |
        dated_by,lead_days,day,weight,exclusion
        flight,4,2023-06-05,1,
        flight,7,2023-06-09,1,
        flight,8,2023-06-10,1,beyond_reach
        search,4,2023-06-01,1,
        search,7,2023-06-02,1,
        search,8,2023-06-02,1,

  - name: a_route_with_no_weight_is_left_out_before_all_else
    description: Route 3 has no weight, so its search in May adds no reach. The series N has no weights, and keeps it.
    model: dated_fares
    given:
      - {input: ref('stg_build'), rows: [{as_of: 2023-06-03}]}
      - {input: ref('route_weights'), rows: [{series: M, origin_id: 1, destination_id: 2, weight: 5}]}
      - input: ref('searched_fares')
        format: csv
        rows: |
          series,origin_id,destination_id,search_date,lead_days
          M,1,2,2023-06-01,4
          M,1,2,2023-06-01,5
          M,1,3,2023-05-01,6
          N,1,3,2023-05-01,7
    expect:
      format: csv
      rows: |
        dated_by,lead_days,weight,exclusion
        flight,4,5,
        flight,5,5,beyond_reach
        flight,6,,no_weight
        flight,7,1,
        search,4,5,
        search,5,5,
        search,6,,no_weight
        search,7,1,
