-- One row: the as-of date of this build. No model reads the clock.

select as_of from {{ source('workspace', 'build') }}
