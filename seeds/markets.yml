seeds:
  - name: markets
    description: >
      Series that the user defines (ours; §1.2 only foresees them). It ships empty. An itinerary is in a market when
      every trip point is on a side, one is on side_a and another on side_b.
    config:
      column_types:
        market: string
        name: string
        side_a: string
        side_b: string
        carriers: string
        cabin: string
        min_lead_days: integer
        max_lead_days: integer
        currency: string
        one_direction: boolean
    columns:
      - name: market
        description: The market's code, which is its `series` in every table.
      - name: name
        description: Its label, in files and in the report.
      - name: side_a
        description: >
          Places, separated by spaces: a country (`IN`), an airport (`LHR`), a city (`LON`, which is the code itself and
          its airports), a region (`region:LA`), or `*` for anywhere.
      - name: side_b
        description: The places on the other side.
      - name: carriers
        description: Carrier codes, separated by spaces, of which the first flight's must be one. Blank means all.
      - name: cabin
        description: The cabin of every flight. Blank means economy.
      - name: min_lead_days
        description: The shortest lead time that counts. Blank means 3.
      - name: max_lead_days
        description: The longest lead time that counts. Blank means 30.
      - name: currency
        description: The currency of its values. Blank means USD.
      - name: one_direction
        description: If true, a trip must start on side_a. Blank means false, and a file may leave the column out.
