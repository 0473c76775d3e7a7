models:
  - name: stg_offer_flights
    description: >
      One row per delivered offer row (§3.1), with the contract's defaults, and its flight and class as one key.
      Withdrawn deliveries are here too. A flight at an unlisted airport has no key.
    columns:
      - name: delivery_id
        description: '{{ doc("delivery_id") }}'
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
      - name: flight_seq
        description: '{{ doc("flight_seq") }}'
      - name: origin
        description: '{{ doc("origin") }}'
      - name: destination
        description: '{{ doc("destination") }}'
      - name: departure_local
        description: '{{ doc("departure_local") }}'
      - name: is_untimed
        description: '{{ doc("is_untimed") }}'
      - name: is_turnaround
        description: '{{ doc("is_turnaround") }}'
      - name: origin_id
        description: '{{ doc("origin_id") }}'
      - name: destination_id
        description: '{{ doc("destination_id") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: booking_class
        description: '{{ doc("booking_class") }}'
      - name: mode
        description: '{{ doc("mode") }}'
      - name: package_id
        description: Flights of an offer that share it can be bought alone.
      - name: package_price
        description: The price of those flights alone, in the offer's currency.
      - name: booking_key
        description: The flight and its booking class as one number. Null at an unlisted airport.

unit_tests:
  - name: only_economy_flights_by_air_have_a_booking_key
    description: >
      Airport 1 to airport 2, one minute into 1970, is 2^47 + 2 x 2^32 + 32 = 140746078289952. Class B adds 2, and a
      blank class nothing. Seconds and the carrier are no part of the key.
    model: stg_offer_flights
    given:
      - input: source('workspace', 'offers')
        format: csv
        rows: |
          delivery_id,offer_id,origin,destination,departure_local,cabin,mode,carrier,booking_class
          d,class_b,LHR,MUC,1970-01-01 00:01:00,economy,,BA,B
          d,other_carrier,LHR,MUC,1970-01-01 00:01:59,economy,air,LH,B
          d,no_class,LHR,MUC,1970-01-01 00:01:00,economy,air,BA,
          d,premium,LHR,MUC,1970-01-01 00:01:00,premium_economy,air,BA,B
          d,train,LHR,MUC,1970-01-01 00:01:00,economy,rail,BA,B
          d,unlisted,LHR,QQQ,1970-01-01 00:01:00,economy,air,BA,B
      - {input: ref('stg_deliveries'), rows: [{delivery_id: d, is_active: true}]}
      - {input: ref('stg_airports'), format: sql, fixture: paper_airports}
    expect:
      format: csv
      rows: |
        offer_id,booking_key
        class_b,140746078289954
        other_carrier,140746078289954
        no_class,140746078289952
        premium,
        train,
        unlisted,
