models:
  - name: ticket_regions
    description: >
      One row per ticketed route that crosses a region's border on two or more flights, with the regions of its trip
      points (§3.1, §5.1). For any other route, the trip points' regions are simply those of its airports.
    columns:
      - name: route
        description: '{{ doc("route") }}'
      - name: region_set
        description: '{{ doc("region_set") }}'
