-- One row per reference date and listed member (§6.1). A later load replaces a date's whole list.

with latest as (
    {{ xal_latest_rows('constituents', per=['reference_date']) }}
)

select distinct
    reference_date,
    ticker
from latest
