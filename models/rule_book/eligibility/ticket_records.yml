models:
  - name: ticket_records
    description: >
      One row per record: what one source said of one ticket on one day (§3.0). Its flights are gathered into a route,
      and into the facts that eligibility asks about. The lists of airports and carriers are read as they stand on the
      day of its first flight (§6.1.4), so that closing a code cannot reach back through a return flight.
    config:
      materialized: working
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: source
        description: '{{ doc("source") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: received_date
        description: '{{ doc("received_date") }}'
      - name: transaction
        description: '{{ doc("transaction") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: first_flight_key
        description: '{{ doc("first_flight_key") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: region_set
        description: '{{ doc("region_set") }}'
      - name: price
        description: '{{ doc("price") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: is_complete
        description: '{{ doc("is_complete") }}'
      - name: is_scheduled
        description: '{{ doc("is_scheduled") }}'
      - name: is_by_air
        description: '{{ doc("is_by_air") }}'
      - name: cabin
        description: The cabin of every flight. Null if they differ.
      - name: is_award
        description: '{{ doc("is_award") }}'
      - name: unlisted_airport
        description: '{{ doc("unlisted_airport") }}'
      - name: unlisted_carrier
        description: '{{ doc("unlisted_carrier") }}'

unit_tests:
  - name: a_record_needs_every_field_and_flights_1_to_n
    model: ticket_records
    description: Only the first record is complete. Each of the others is named for its fault.
    given:
      - input: ref('received_flights')
        rows:
          - &first {ticket_id: whole, issue_date: 2021-03-01, flight_seq: 1, origin: LHR, destination: MUC,
                    received_date: 2021-03-01, source: settlement, contributor: A, transaction: sale,
                    departure_local: 2021-03-10, cabin: economy, carrier: BA,
                    mode: air, service: scheduled, is_award: false}
          - &second {<<: *first, flight_seq: 2}
          - {<<: *first, ticket_id: gap}
          - {<<: *first, ticket_id: gap, flight_seq: 3}
          - {<<: *first, ticket_id: two_firsts}
          - {<<: *first, ticket_id: two_firsts, carrier: LH}
          - {<<: *second, ticket_id: no_first}
          - {<<: *first, ticket_id: zero, flight_seq: 0}
          - {<<: *first, ticket_id: no_seq, flight_seq: null}
          - {<<: *first, ticket_id: no_origin, origin: null}
          - {<<: *first, ticket_id: no_destination, destination: null}
          - {<<: *first, ticket_id: no_time, departure_local: null}
          - {<<: *first, ticket_id: no_cabin, cabin: null}
          - {<<: *first, ticket_id: no_carrier, carrier: null}
          - {<<: *first, ticket_id: two_prices, price: 100}
          - {<<: *second, ticket_id: two_prices, price: 80}
          - {<<: *first, ticket_id: no_issue_date, issue_date: 1900-01-01}
      - &airports {input: ref('stg_airports'), format: sql, fixture: paper_airports}
      - &carriers {input: ref('carriers'), rows: [{carrier_code: BA}]}
    expect:
      format: csv
      rows: |
        ticket_id,is_complete
        whole,true
        gap,false
        two_firsts,false
        no_first,false
        zero,false
        no_seq,false
        no_origin,false
        no_destination,false
        no_time,false
        no_cabin,false
        no_carrier,false
        two_prices,false
        no_issue_date,false

  - name: one_flight_taints_the_whole_record
    description: >
      Each record has a sound first flight and one fault on its second. Carrier ZZ is listed on 10 March alone, so it is
      unknown on a trip that starts on the 9th or the 11th, and known on the way home from one of the 10th.
    model: ticket_records
    given:
      - input: ref('received_flights')
        rows:
          - {<<: *first, ticket_id: charter}
          - {<<: *second, ticket_id: charter, service: charter}
          - {<<: *first, ticket_id: rail}
          - {<<: *second, ticket_id: rail, mode: rail}
          - {<<: *first, ticket_id: premium}
          - {<<: *second, ticket_id: premium, cabin: premium_economy}
          - {<<: *first, ticket_id: award}
          - {<<: *second, ticket_id: award, is_award: true}
          - {<<: *first, ticket_id: airport}
          - {<<: *second, ticket_id: airport, destination: QQQ}
          - {<<: *first, ticket_id: carrier_listed}
          - {<<: *second, ticket_id: carrier_listed, carrier: ZZ, departure_local: 2021-03-11}
          - {<<: *first, ticket_id: carrier_ended, carrier: ZZ, departure_local: 2021-03-11}
          - {<<: *first, ticket_id: carrier_to_come, carrier: ZZ, departure_local: 2021-03-09}
      - *airports
      - input: ref('carriers')
        rows: [{carrier_code: BA}, {carrier_code: ZZ, valid_from: 2021-03-10, valid_to: 2021-03-10}]
    expect:
      format: csv
      rows: |
        ticket_id,is_scheduled,is_by_air,cabin,is_award,unlisted_airport,unlisted_carrier
        charter,false,true,economy,false,,
        rail,true,false,economy,false,,
        premium,true,true,,false,,
        award,true,true,economy,true,,
        airport,true,true,economy,false,QQQ,
        carrier_ended,true,true,economy,false,,ZZ
        carrier_to_come,true,true,economy,false,,ZZ
        carrier_listed,true,true,economy,false,,

  - name: a_record_has_the_km_of_all_its_flights_and_one_price
    description: >
      One degree is 100 km. Airport 1 to 2 is 60 degrees along the equator, and 2 to 3 is 90 more, to 45 north on the
      meridian at right angles: 15,000 km. Airport 3 to 4 crosses the pole, 45 + 30 degrees. A price counts once,
      whether it is repeated or given on the first row.
    model: ticket_records
    overrides: {vars: {earth_radius_km: 5729.5779513082325}}
    given:
      - input: ref('received_flights')
        rows:
          - {<<: *second, ticket_id: repeated, origin: BBB, destination: CCC, price: 300, currency: EUR}
          - {<<: *first, ticket_id: repeated, origin: AAA, destination: BBB, price: 300, currency: EUR}
          - {<<: *first, ticket_id: on_first, origin: CCC, destination: DDD, price: 200, currency: GBP}
          - {<<: *second, ticket_id: on_first, origin: DDD, destination: DDD}
      - input: ref('stg_airports')
        format: csv
        rows: |
          airport_code,airport_id,latitude,longitude,region_bit,is_city
          AAA,1,0,0,1,false
          BBB,2,0,60,1,false
          CCC,3,45,150,4,false
          DDD,4,60,-30,4,false
      - *carriers
    expect:
      format: csv
      rows: |
        ticket_id,flights,km,price,currency,region_set
        repeated,2,15000,300,EUR,5
        on_first,2,7500,200,GBP,4

  - name: bookings_follow_flight_seq
    description: >
      Airport 1 to airport 2 at the start of 1970 is 2^47 + 2 x 2^32, and back is 2 x 2^47 + 2^32. A ticket's blank
      class adds 31, and class A adds 1.
    model: ticket_records
    given:
      - input: ref('received_flights')
        rows:
          - {<<: *second, origin: MUC, destination: LHR, departure_local: 1970-01-01, booking_class: A}
          - {<<: *first, departure_local: 1970-01-01}
      - *airports
      - *carriers
    expect:
      rows: [{bookings: "[140746078289951, 281479271677953]"}]

  - name: airports_are_listed_as_of_the_first_flight
    description: >
      Tegel's last day and Brandenburg's first both count, and so does a return to Tegel after it closed. The day after,
      and the day before, do not. A city is no airport for a ticket.
    model: ticket_records
    given:
      - input: ref('received_flights')
        rows:
          - &berlin {<<: *first, ticket_id: before_opening, origin: TXL, destination: BER, departure_local: 2020-10-30}
          - {<<: *berlin, ticket_id: opening_day, departure_local: 2020-10-31}
          - {<<: *berlin, ticket_id: closing_day, departure_local: "2020-11-08 23:59:00"}
          - {<<: *berlin, ticket_id: closing_day, flight_seq: 2, departure_local: 2020-12-01}
          - {<<: *berlin, ticket_id: after_closing, departure_local: 2020-11-09}
          - {<<: *berlin, ticket_id: city, destination: LON}
      - input: ref('stg_airports')
        format: csv
        rows: |
          airport_id,airport_code,valid_from,valid_to,is_city
          1,TXL,1900-01-01,2020-11-08,false
          2,BER,2020-10-31,9999-12-31,false
          3,LON,1900-01-01,9999-12-31,true
      - *carriers
    expect:
      format: csv
      rows: |
        ticket_id,unlisted_airport
        before_opening,BER
        opening_day,
        closing_day,
        after_closing,TXL
        city,LON
