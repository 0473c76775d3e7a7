# A project of your own, which adds fareindex as a package.
name: my_project
profile: my_project

flags:
  send_anonymous_usage_stats: false

vars:
  # Each is a ref, or a relation's name such as raw.tickets.
  input_tickets: "{{ ref('tickets') }}"
  input_offers: "{{ ref('offers') }}"
  as_of: "2025-06-25"
