-- An index date with no publication day (§8.3): the bank holidays of its year are not listed, and are never guessed.
-- A date before the calendar is history. It has no publication day, and needs none.

select distinct index_date
from {{ ref('index_values') }}
where publication_date is null and year(index_date) >= (select year(min(holiday_date)) from {{ ref('bank_holidays') }})
