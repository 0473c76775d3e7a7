seeds:
  - name: country_regions
    description: >
      One row per country or territory, with its region. The rule book's glossary names the seven regions but not
      their members, so the assignment is ours: model-labelled, under the project's MIT licence. North America is
      the United States and Canada; Mexico and the Caribbean are Latin America; Russia is CIS; Turkey is Europe.
    config:
      column_types:
        country_code: string
        region: string
    columns:
      - name: country_code
        description: The ISO 3166-1 two-letter code, or XK for Kosovo. NA is Namibia.
        data_tests:
          - unique
          - not_null
      - name: region
        description: >
          AF Africa, AS Asia Pacific, CIS, EU Europe, LA Latin America, ME Middle East or NA North America.
        data_tests:
          - not_null
          - accepted_values:
              arguments:
                values: [AF, AS, CIS, EU, LA, ME, NA]
