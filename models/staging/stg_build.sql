-- One row: the as-of date of this build, and a hash of its method. No model reads the clock.

select
    as_of,
    method_hash
from {{ source('workspace', 'build') }}
