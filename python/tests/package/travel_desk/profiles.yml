travel_desk:
  target: local
  outputs:
    local:
      type: duckdb
      path: travel_desk.duckdb
      threads: 2
      config_options:
        autoinstall_known_extensions: false
      settings:
        TimeZone: Asia/Tokyo
