models:
  - name: place_names
    description: >
      One row per listed airport or city, and each name by which a market's side can take it in (ours): its own code,
      its city's, its country's, its region's, and `*`. A code that is both an airport's and a city's means the
      airport.
    columns:
      - name: place
        description: A word that a market's side may hold, in capitals.
      - name: airport_id
        description: The number that stands for an airport or city in flight keys.
      - name: valid_from
        description: The first day on which the airport is listed.
      - name: valid_to
        description: The last day on which the airport is listed.
