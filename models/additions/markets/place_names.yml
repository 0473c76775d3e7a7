models:
  - name: place_names
    description: >
      One row per listed airport or city, and each name by which a market's side can take it in (ours): its own code,
      its city's, its country's, its region's, and `*`. A code that is both an airport's and a city's means the
      airport.
    config:
      materialized: view
    columns:
      - name: place
        description: A word that a market's side may hold, in capitals.
      - name: airport_id
        description: The number that stands for an airport or city in flight keys.
      - name: valid_from
        description: The first day on which the airport is listed.
      - name: valid_to
        description: The last day on which the airport is listed.

unit_tests:
  - name: a_side_may_name_an_airport_a_city_a_country_a_region_or_anywhere
    description: LON takes in Heathrow and itself. BKK is an airport's code too, so it does not take in Don Mueang.
    model: place_names
    given:
      - input: ref('stg_airports')
        format: csv
        rows: |
          airport_id,airport_code,is_city,country_code,region
          1,LHR,false,GB,EU
          2,LON,true,GB,EU
          3,DMK,false,TH,AS
      - input: ref('cities')
        rows: [{city_code: LON, airport_code: LHR}, {city_code: BKK, airport_code: DMK}]
    expect:
      format: csv
      rows: |
        airport_id,place
        1,LHR
        1,LON
        1,GB
        1,REGION:EU
        1,*
        2,LON
        2,GB
        2,REGION:EU
        2,*
        3,DMK
        3,TH
        3,REGION:AS
        3,*
