models:
  - name: stg_airports
    description: >
      One row per listed airport and period of validity (§6.1.4), with its region, and one per city whose code is no
      airport's. Such a city lies at the mean of its airports' coordinates (ours). Only offers can name it.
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
