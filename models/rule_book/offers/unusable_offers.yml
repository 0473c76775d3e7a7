models:
  - name: unusable_offers
    description: >
      One row per offer that looks whole and is not (§3.1): two different rows claim the same flight_seq, or a row
      with its id has no price or currency, and so may be one of its flights.
    config:
      materialized: working
    columns:
      - name: offer_id
        description: '{{ doc("offer_id") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: price
        description: '{{ doc("price") }}'
      - name: currency
        description: '{{ doc("currency") }}'

unit_tests:
  - name: contradictory_or_unpriced_rows_spoil_an_offer
    description: >
      Two different first flights spoil an offer, and two identical ones do not. A row with no price or no currency
      spoils its contributor's offers of that id at every price, but not another contributor's.
    model: unusable_offers
    given:
      - input: ref('offer_rows')
        format: csv
        rows: |
          offer_id,search_date,contributor,price,currency,flight_seq,origin
          identical,2021-03-01,A,100,USD,1,LHR
          identical,2021-03-01,A,100,USD,1,LHR
          different,2021-03-01,A,100,USD,1,LHR
          different,2021-03-01,A,100,USD,1,LGW
      - input: ref('offered_itineraries')
        format: csv
        rows: |
          offer_id,search_date,contributor,price,currency,has_repeats,is_complete
          identical,2021-03-01,A,100,USD,true,true
          different,2021-03-01,A,100,USD,true,true
          no_price,2021-03-01,A,,USD,false,false
          no_price,2021-03-01,A,100,USD,false,true
          no_price,2021-03-01,A,120,USD,false,true
          no_price,2021-03-01,B,100,USD,false,true
          no_currency,2021-03-01,A,100,,false,false
          no_currency,2021-03-01,A,100,USD,false,true
    expect:
      format: csv
      rows: |
        offer_id,contributor,price
        different,A,100
        no_price,A,100
        no_price,A,120
        no_currency,A,100
