-- An index date with no publication day (§8.3): the bank holidays of its year are not listed, and are never guessed.

select distinct index_date
from {{ ref('index_values') }}
where publication_date is null
