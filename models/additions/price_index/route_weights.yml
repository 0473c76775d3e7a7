models:
  - name: route_weights
    description: >
      One row per series and direction of a route that the user has weighted (ours). A row of the seed serves both
      directions, unless the other has its own.
    config:
      tags: [seeds_only]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: origin_id
        description: '{{ doc("route_origin_id") }}'
      - name: destination_id
        description: '{{ doc("route_destination_id") }}'
      - name: weight
        description: The weight, as it was given.

unit_tests:
  - name: a_weight_serves_both_directions_unless_the_other_has_its_own
    model: route_weights
    given:
      - input: ref('stg_airports')
        format: csv
        rows: |
          airport_code,airport_id,is_first_listing
          LIS,1,true
          MAD,2,true
          MAD,2,false
          OPO,3,true
      - input: ref('stg_market_weights')
        format: csv
        rows: |
          series,origin,destination,weight
          M,LIS,MAD,5
          M,LIS,OPO,2
          M,OPO,LIS,7
    expect:
      format: csv
      rows: |
        origin_id,destination_id,weight
        1,2,5
        2,1,5
        1,3,2
        3,1,7
