seeds:
  - name: airports
    description: >
      The indexable airports (§3.0): one row per IATA code and period of validity, with no two periods of a code
      overlapping. From the `airportsdata` package, release 20260905 (MIT licence, copyright Mike Borsetti and
      mwgg), corrected and completed from its next release and from OpenTravelData (CC BY 4.0), plus a few
      model-labelled closed airports. A recoded airport has a row under each code.
      `scripts.update_airports` regenerates it.
    config:
      column_types:
        airport_code: string
        country_code: string
        latitude: double
        longitude: double
        time_zone: string
        valid_from: date
        valid_to: date
    data_tests:
      - disjoint_validity:
          arguments:
            code: airport_code
    columns:
      - name: airport_code
        description: The airport's three-letter IATA code.
        data_tests:
          - not_null
      - name: country_code
        description: The ISO 3166-1 code of its country or territory, which gives its region.
        data_tests:
          - relationships:
              arguments:
                to: ref('country_regions')
                field: country_code
      - name: latitude
        description: Degrees north of the equator.
        data_tests:
          - not_null
      - name: longitude
        description: Degrees east of Greenwich.
        data_tests:
          - not_null
      - name: time_zone
        description: The IANA name of the zone that its clocks follow.
        data_tests:
          - not_null
      - name: valid_from
        description: '{{ doc("seed_valid_from") }}'
      - name: valid_to
        description: '{{ doc("seed_valid_to") }}'
