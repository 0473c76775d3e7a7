seeds:
  - name: airport_names
    description: >
      What airports are called: one row per IATA code. No index value depends on it. It has the sources of `airports`,
      and `scripts.update_airports` regenerates it.
    config:
      column_types:
        airport_code: string
        airport_name: string
        city_name: string
    columns:
      - name: airport_code
        description: The airport's three-letter IATA code.
      - name: airport_name
        description: The airport's name.
      - name: city_name
        description: The town that it serves or lies in. Empty where the source gives none.
