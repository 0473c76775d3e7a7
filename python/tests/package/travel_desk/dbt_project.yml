# Someone else's project, which adds fareindex as a package. Its names clash with the package's on purpose.
name: travel_desk
profile: travel_desk

flags:
  send_anonymous_usage_stats: false

vars:
  input_tickets: raw.tickets
  input_offers: "{{ ref('offers') }}"
  input_sales: raw.sales
  input_fx: "ref('fx_rates')"
  input_markets: "{{ ref('markets') }}"
  input_market_weights: raw.weights
  as_of: "2021-04-09"
  volume_threshold_scale: 0.0009
