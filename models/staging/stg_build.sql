-- One row: the as-of date of this build, and how it goes about its work. No model reads the clock.

select as_of, batch_rows, pricing_hash, analysis_hash from {{ source('workspace', 'build') }}
