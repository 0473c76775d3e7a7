seeds:
  - name: carriers
    description: >
      The airlines that may operate an eligible flight (§3.0): one row per IATA code and period of validity, with
      no two periods of a code overlapping. Rail and bus codes are left out. Model-labelled with the help of
      OpenTravelData's list of airlines (CC BY 4.0), and not checked against IATA's register. Only well-known
      launches, closures and reuses of a code are dated, some only to the month.
    config:
      column_types:
        carrier_code: string
        carrier_name: string
        valid_from: date
        valid_to: date
    data_tests:
      - disjoint_validity:
          arguments:
            code: carrier_code
    columns:
      - name: carrier_code
        description: The airline's two-character IATA code.
        data_tests:
          - not_null
      - name: carrier_name
        description: Its trading name, for display only.
      - name: valid_from
        description: '{{ doc("seed_valid_from") }}'
      - name: valid_to
        description: '{{ doc("seed_valid_to") }}'
