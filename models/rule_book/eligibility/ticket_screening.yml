models:
  - name: ticket_screening
    description: >
      One row per ticket, with the first rule that excludes it, if any (§3.0, §3.1, §6.1.4). It is sound if it has one
      cabin, and breaks no rule but those on cabin, regions and the spot window (ours).
    config:
      materialized: working
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: exclusion
        description: '{{ doc("exclusion") }}'
      - name: is_sound
        description: '{{ doc("is_sound") }}'
      - name: series
        description: '{{ doc("series") }}'
      - name: region_set
        description: '{{ doc("region_set") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: transacted_usd
        description: '{{ doc("transacted_usd") }}'
      - name: transacted_price
        description: '{{ doc("transacted_price") }}'
      - name: transacted_currency
        description: '{{ doc("transacted_currency") }}'
      - name: records
        description: '{{ doc("records") }}'
      - name: source
        description: '{{ doc("source") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: received_date
        description: '{{ doc("received_date") }}'
      - name: transaction
        description: '{{ doc("transaction") }}'
      - name: unlisted_code
        description: '{{ doc("unlisted_code") }}'
      - name: filed_under
        description: '{{ doc("filed_under") }}'

unit_tests:
  - name: each_exclusion_applies_before_the_next
    description: >
      Each ticket adds one fault to those of the ticket above it, and is excluded for the new one. So every exclusion is
      shown to apply, and to come before the ones listed above it.
    model: ticket_screening
    given:
      - input: ref('winning_records')
        rows:
          - &sound {ticket_id: a, is_withheld: false, is_complete: true, transaction: sale, is_cancelled: false,
                    is_scheduled: true, flights: 2, is_by_air: true, is_late: false, cabin: economy, is_award: false,
                    sale_price_usd: 100, region_set: 1, lead_days: 10, flight_date: 2021-03-01,
                    unlisted_airport: null, unlisted_carrier: null, bookings: null}
          - &b {<<: *sound, ticket_id: b, lead_days: 2}
          - &c {<<: *b, ticket_id: c, region_set: 3}
          - &d {<<: *c, ticket_id: d, region_set: 7}
          - &e {<<: *d, ticket_id: e, is_award: true}
          - &f {<<: *e, ticket_id: f, cabin: business}
          - &g {<<: *f, ticket_id: g, is_late: true}
          - &h {<<: *g, ticket_id: h, unlisted_carrier: 0Q}
          - &i {<<: *h, ticket_id: i, unlisted_airport: QQQ}
          - &j {<<: *i, ticket_id: j, is_by_air: false}
          - &k {<<: *j, ticket_id: k, flights: 7}
          - &l {<<: *k, ticket_id: l, is_scheduled: false}
          - &m {<<: *l, ticket_id: m, transaction: exchange}
          - &n {<<: *m, ticket_id: "n", is_cancelled: true}
          - &o {<<: *n, ticket_id: o, is_complete: false}
          - {<<: *o, ticket_id: p, is_withheld: true}
      - {input: ref('ticket_regions'), rows: []}
      - {input: ref('stg_abusive_records'), rows: []}
      - &region_pairs
        input: ref('series_windows')
        format: csv
        rows: |
          series,region_set,weekday,min_lead_days,max_lead_days
          EUEUE,1,1,3,30
          EUEUE,1,7,5,32
          ASEUE,5,1,3,30
    expect:
      format: csv
      rows: |
        ticket_id,exclusion
        a,
        b,outside_spot_window
        c,region_not_indexed
        d,mixed_region_pairs
        e,air_miles
        f,not_economy
        g,late
        h,unknown_carrier
        i,unknown_airport
        j,not_air
        k,too_many_flights
        l,not_scheduled
        m,modification
        n,not_issued
        o,incomplete
        p,withheld

  - name: exclusions_at_their_edges
    description: >
      The air-miles floor of two flights is 2 x 6 = 12 USD, and a missing price is not under it. 1 March 2021 is a
      Monday, with a window of 3 to 30 days; the Sunday after has 5 to 32. A route's trip points outrank the regions
      that it touches.
    model: ticket_screening
    given:
      - input: ref('winning_records')
        rows:
          - {<<: *sound, ticket_id: booking, transaction: booking}
          - {<<: *sound, ticket_id: void, transaction: void}
          - {<<: *sound, ticket_id: refund, transaction: refund}
          - {<<: *sound, ticket_id: fee, transaction: fee}
          - {<<: *sound, ticket_id: six_flights, flights: 6}
          - {<<: *sound, ticket_id: at_floor, sale_price_usd: 12}
          - {<<: *sound, ticket_id: under_floor, sale_price_usd: 11.99}
          - {<<: *sound, ticket_id: no_price, sale_price_usd: null}
          - {<<: *sound, ticket_id: monday_3, lead_days: 3}
          - {<<: *sound, ticket_id: monday_30, lead_days: 30}
          - {<<: *sound, ticket_id: monday_31, lead_days: 31}
          - {<<: *sound, ticket_id: sunday_4, lead_days: 4, flight_date: 2021-03-07}
          - {<<: *sound, ticket_id: sunday_32, lead_days: 32, flight_date: 2021-03-07}
          - {<<: *sound, ticket_id: via_dubai, region_set: 7, bookings: "[33, 66]"}
      - {input: ref('ticket_regions'), rows: [{route: "[32, 64]", flights: 2, region_set: 5}]}
      - {input: ref('stg_abusive_records'), rows: []}
      - *region_pairs
    expect:
      format: csv
      rows: |
        ticket_id,exclusion,series
        booking,not_issued,EUEUE
        void,not_issued,EUEUE
        refund,not_issued,EUEUE
        fee,modification,EUEUE
        six_flights,,EUEUE
        at_floor,,EUEUE
        under_floor,air_miles,EUEUE
        no_price,,EUEUE
        monday_3,,EUEUE
        monday_30,,EUEUE
        monday_31,outside_spot_window,EUEUE
        sunday_4,outside_spot_window,EUEUE
        sunday_32,,EUEUE
        via_dubai,,ASEUE

  - name: a_sound_ticket_may_break_only_the_rules_on_cabin_regions_and_window
    description: Air miles make a ticket unsound, although its exclusion is for its cabin.
    model: ticket_screening
    given:
      - input: ref('winning_records')
        rows:
          - {<<: *sound, ticket_id: elsewhere, cabin: first, region_set: 7, lead_days: 200}
          - {<<: *sound, ticket_id: two_cabins, cabin: null}
          - {<<: *sound, ticket_id: air_miles, cabin: first, is_award: true}
          - {<<: *sound, ticket_id: late, is_late: true}
          - {<<: *sound, ticket_id: abusive, issue_date: 2021-03-01}
      - {input: ref('ticket_regions'), rows: []}
      - input: ref('stg_abusive_records')
        rows:
          - {kind: tickets, record_id: abusive, price_date: 2021-03-01}
          - {kind: tickets, record_id: late, price_date: 2020-03-01}
      - *region_pairs
    expect:
      format: csv
      rows: |
        ticket_id,exclusion,is_sound
        elsewhere,not_economy,true
        two_cabins,not_economy,false
        air_miles,not_economy,false
        late,late,false
        abusive,withheld,false
