seeds:
  - name: booking_letters
    description: >
      The cabin of each booking letter (ours), for HOT and AIR files that state no cabin. Each airline assigns its
      letters as it likes, so these are only the most usual ones. A user's rows are laid over them.
    config:
      # It is read when a ticket file is loaded. No model uses it.
      enabled: false
      column_types:
        carrier: string
        booking_class: string
        cabin: string
    columns:
      - name: carrier
        description: The marketing carrier's IATA code. Blank means any carrier that has no row for the letter.
      - name: booking_class
        description: One letter.
      - name: cabin
        description: "`economy`, `premium_economy`, `business` or `first`."
