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
  - name: a_booking_key_is_the_flight_and_its_class
    description: >
      Airport 1 to airport 2, one minute into 1970, is 2^47 + 2 x 2^32 + 32 = 140746078289952. Class B adds 2, and a
      blank class nothing. Seconds and the carrier are no part of the key. A flight with no time adds 2^62 to midnight.
    model: stg_offer_flights
    given:
      - input: source('workspace', 'offers')
        format: csv
        rows: |
          offer_id,origin,destination,departure_local,carrier,booking_class,is_untimed
          class_b,LHR,MUC,1970-01-01 00:01:00,BA,B,
          other_carrier,LHR,MUC,1970-01-01 00:01:59,LH,B,
          no_class,LHR,MUC,1970-01-01 00:01:00,BA,,
          untimed,LHR,MUC,1970-01-01 00:00:00,BA,,true
          unlisted,LHR,QQQ,1970-01-01 00:01:00,BA,B,
      - {input: ref('stg_airports'), format: sql, fixture: paper_airports}
    expect:
      format: csv
      rows: |
        offer_id,booking_key
        class_b,140746078289954
        other_carrier,140746078289954
        no_class,140746078289952
        untimed,4611826764505677824
        unlisted,
