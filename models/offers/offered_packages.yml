models:
  - name: offered_packages
    description: >
      One row per package of each usable offer (§3.2), and selection that takes it. A package is the whole itinerary,
      or a priced smaller subset. It counts if its flights are all by air and in one cabin, and its USD price is above
      zero.
    columns:
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: selection
        description: '{{ doc("selection") }}'
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: package_usd
        description: '{{ doc("package_usd") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: is_whole
        description: True for the whole itinerary, false for a subset.

unit_tests:
  - name: a_whole_offer_counts_if_it_is_all_economy_and_has_a_usd_price
    description: >
      100 EUR x 1.25 = 125 USD. The others have a flight with no key, a price of zero, no rate, or are unusable.
    model: offered_packages
    given:
      - input: ref('offered_itineraries')
        rows:
          - &offer {offer_id: sound, search_date: 2021-03-01, contributor: A, price: 100, currency: EUR, flights: 2,
                    bookings: "[33, 65]", has_packages: true}
          - {<<: *offer, offer_id: part_business, bookings: "[33]"}
          - {<<: *offer, offer_id: free, price: 0}
          - {<<: *offer, offer_id: no_rate, currency: XAF}
          - {<<: *offer, offer_id: unusable}
      - {input: ref('stg_offer_flights'), rows: []}
      - input: ref('unusable_offers')
        rows: [{offer_id: unusable, search_date: 2021-03-01, contributor: A, price: 100, currency: EUR}]
      - &rate {input: ref('fx_rates'), rows: [{date: 2021-03-01, currency: EUR, usd_per_unit: 1.25}]}
    expect:
      rows: [{offer_id: sound, bookings: "[33, 65]", is_whole: true, package_usd: 125}]

  - name: each_priced_smaller_subset_is_a_package
    description: >
      Flights 1 and 3 of `mixed` sell for 40 EUR x 1.25 = 50 USD, although its business flight keeps the whole offer
      out. A subset that is the whole offer, has no price, or has two prices adds nothing to the whole offer's 125 USD.
    model: offered_packages
    given:
      - input: ref('offered_itineraries')
        rows:
          - {<<: *offer, offer_id: mixed, flights: 3, bookings: "[33, 97]"}
          - {<<: *offer, offer_id: all}
          - {<<: *offer, offer_id: unclear, flights: 3, bookings: "[33, 65, 97]"}
      - input: ref('stg_offer_flights')
        rows:
          - &flight {offer_id: mixed, search_date: 2021-03-01, contributor: A, price: 100, currency: EUR,
                     is_active: true, flight_seq: 1, booking_key: 33, package_id: p, package_price: 40}
          - {<<: *flight, flight_seq: 2, booking_key: null, package_id: q}
          - {<<: *flight, flight_seq: 3, booking_key: 97}
          - {<<: *flight, offer_id: all}
          - {<<: *flight, offer_id: all, flight_seq: 2, booking_key: 65}
          - {<<: *flight, offer_id: unclear}
          - {<<: *flight, offer_id: unclear, flight_seq: 2, booking_key: 65, package_price: 41}
          - {<<: *flight, offer_id: unclear, flight_seq: 3, booking_key: 97, package_id: q, package_price: null}
      - {input: ref('unusable_offers'), rows: []}
      - *rate
    expect:
      format: csv
      rows: |
        offer_id,bookings,is_whole,package_usd
        mixed,"[33, 97]",false,50
        all,"[33, 65]",true,125
        unclear,"[33, 65, 97]",true,125
