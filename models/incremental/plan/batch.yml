models:
  - name: batch
    description: >
      One row: the date before which this build does its pending work, so that it reads about `batch_rows` rows of
      input. If all of the work fits, as on a usual day, that horizon is the end of time.
    columns:
      - name: horizon
        description: This build does the pending work of the dates before it.
      - name: rows_left
        description: About how many input rows later batches will read.
