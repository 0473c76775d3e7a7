models:
  - name: xal_daily_divisors
    description: >
      One row per trading day: the divisor in force from its open (§5.1).
    columns:
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: value_usd
        description: '{{ doc("xal_value_usd") }}'
      - name: is_closed
        description: '{{ doc("xal_is_closed") }}'
      - name: divisor
        description: '{{ doc("xal_divisor") }}'
