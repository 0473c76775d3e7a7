models:
  - name: stg_regions
    description: One row per region (§9.1). Each has its own bit, so that a set of regions is one integer.
    columns:
      - name: region
        description: The region's code.
      - name: region_bit
        description: '{{ doc("region_bit") }}'
