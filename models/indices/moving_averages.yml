models:
  - name: moving_averages
    description: >
      One row per series and flight date from its 28th on: the mean of that day's value and the 27 before. It is plain
      for the six regional series (§5.2), and weighted by each day's km for World (§5.4).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: ma28
        description: '{{ doc("ma28") }}'
