models:
  - name: stg_ticket_flights
    description: >
      One row per delivered ticket row (§3.1), with the contract's defaults. Withdrawn deliveries are here too, so
      that a build can tell what their loss touches.
    columns:
      - name: delivery_id
        description: '{{ doc("delivery_id") }}'
      - name: is_set_aside
        description: True on the marker that stands for a record with an unreadable row.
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
      - name: flight_seq
        description: '{{ doc("flight_seq") }}'
      - name: origin
        description: '{{ doc("origin") }}'
      - name: destination
        description: '{{ doc("destination") }}'
      - name: departure_local
        description: The time of departure, as written.
      - name: departure_offset_minutes
        description: The minutes east of UTC with which the time was written, if it had an offset.
      - name: is_untimed
        description: '{{ doc("is_untimed") }}'
      - name: is_turnaround
        description: '{{ doc("is_turnaround") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: booking_class
        description: '{{ doc("booking_class") }}'
      - name: mode
        description: '{{ doc("mode") }}'
      - name: service
        description: '{{ doc("service") }}'
      - name: is_award
        description: '{{ doc("is_award") }}'
      - name: price
        description: '{{ doc("price") }}'
      - name: currency
        description: '{{ doc("currency") }}'

unit_tests:
  - name: blank_ticket_fields_take_their_defaults
    description: A bare row is a scheduled sale by air, settled, and received on its issue date.
    model: stg_ticket_flights
    given:
      - input: source('workspace', 'tickets')
        rows: [{delivery_id: d, ticket_id: bare, issue_date: 2021-03-01}]
      - &one_delivery {input: ref('stg_deliveries'), rows: [{delivery_id: d, is_active: true}]}
      - {input: ref('stg_airports'), rows: []}
    expect:
      format: csv
      rows: |
        ticket_id,source,received_date,transaction,service,mode,is_award
        bare,settlement,2021-03-01,sale,scheduled,air,false

  - name: a_time_with_an_offset_becomes_the_clock_at_the_origin
    description: >
      New York is 5 hours behind UTC until 14 March 2021, then 4. So 02:00Z is 21:00 of the day before in winter, and
      22:00 in summer. 12:00+05:30 is 06:30Z, which is 01:30. A time with no offset is the clock already.
    model: stg_ticket_flights
    given:
      - input: source('workspace', 'tickets')
        format: csv
        rows: |
          delivery_id,ticket_id,origin,departure_local,departure_offset_minutes
          d,winter,JFK,2021-03-10 02:00:00,0
          d,summer,JFK,2021-03-20 02:00:00,0
          d,other_offset,JFK,2021-03-10 12:00:00,330
          d,no_offset,JFK,2021-03-10 02:00:00,
      - *one_delivery
      - {input: ref('stg_airports'), format: sql, fixture: paper_airports}
    expect:
      format: csv
      rows: |
        ticket_id,departure_local
        winter,2021-03-09 21:00:00
        summer,2021-03-19 22:00:00
        other_offset,2021-03-10 01:30:00
        no_offset,2021-03-10 02:00:00

  - name: an_airport_is_listed_between_its_validity_dates
    description: Tegel's last day and Brandenburg's first both count. The day after, and the day before, do not.
    model: stg_ticket_flights
    given:
      - input: source('workspace', 'tickets')
        format: csv
        rows: |
          delivery_id,ticket_id,origin,destination,departure_local
          d,before_opening,TXL,BER,2020-10-30 23:59:00
          d,opening_day,TXL,BER,2020-10-31 00:00:00
          d,closing_day,TXL,BER,2020-11-08 23:59:00
          d,after_closing,TXL,BER,2020-11-09 00:00:00
      - *one_delivery
      - input: ref('stg_airports')
        format: csv
        rows: |
          airport_id,airport_code,valid_from,valid_to
          1,TXL,1900-01-01,2020-11-08
          2,BER,2020-10-31,9999-12-31
    expect:
      format: csv
      rows: |
        ticket_id,origin_id,destination_id
        before_opening,1,
        opening_day,1,2
        closing_day,1,2
        after_closing,,2
