models:
  - name: stg_airports
    description: One row per listed airport and period of validity (§6.1.4), numbered, with its region.
    columns:
      - name: airport_id
        description: The row's number, which goes into flight keys. It changes when the airport list does.
      - name: airport_code
        description: The IATA code.
      - name: country_code
        description: The ISO 3166-1 code of its country.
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
