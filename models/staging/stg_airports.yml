models:
  - name: stg_airports
    description: >
      One row per listed airport and period of validity (§6.1.4), with its region, and one per city whose code is no
      airport's. Such a city lies at the mean of its airports' coordinates (ours). Only offers can name it.
    config:
      materialized: table
      tags: [seeds_only]
    columns:
      - name: airport_id
        description: The code as a number, for flight keys. Every period of a code has the same one.
      - name: airport_code
        description: The IATA code.
      - name: is_city
        description: True for a city whose code is no airport's.
      - name: country_code
        description: The ISO 3166-1 code of its country.
      - name: region
        description: The code of its region.
      - name: region_bit
        description: '{{ doc("region_bit") }}'
      - name: latitude
        description: Degrees north of the equator.
      - name: longitude
        description: Degrees east of Greenwich.
      - name: time_zone
        description: The IANA zone that its clocks follow.
      - name: valid_from
        description: The first day of departure to which the row applies.
      - name: valid_to
        description: The last day of departure to which the row applies.
      - name: is_first_listing
        description: True on one row of each code, that of its earliest period.

unit_tests:
  - name: a_city_lies_at_the_mean_of_its_airports
    description: >
      ABC is no airport, so it becomes a place midway between its two. AAB is an airport as well as a city, and stays
      the airport. A code is a number in base 26, from 1.
    model: stg_airports
    given:
      - input: ref('airports')
        rows:
          - {airport_code: AAA, country_code: GB, latitude: 50, longitude: -1}
          - {airport_code: AAB, country_code: GB, latitude: 52, longitude: 2}
      - input: ref('cities')
        format: csv
        rows: |
          city_code,airport_code
          ABC,AAA
          ABC,AAB
          AAB,AAA
      - {input: ref('country_regions'), rows: []}
      - {input: ref('stg_regions'), rows: []}
    expect:
      format: csv
      rows: |
        airport_code,airport_id,is_city,country_code,latitude,longitude
        AAA,1,false,GB,50,-1
        AAB,2,false,GB,52,2
        ABC,29,true,GB,51,0.5
