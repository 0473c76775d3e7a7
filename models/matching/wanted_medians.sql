-- One row per median that this build can use, with its route: it starts with the same flight as an issued package of
-- its day, or it may be a fare or a stand-in. This is the only pass over the medians that earlier builds have kept.

{{ config(materialized='working') }}

{% set medians = ref('package_medians') %}
{% set packages = ref('issued_packages') %}
{% set is_for_trips = may_be_a_fare('medians') %}

with wanted as (
    select medians.*, false as is_for_trips
    from {{ medians }} as medians
    semi join {{ packages }} as packages
        on medians.first_flight_key = packages.first_flight_key and medians.search_date = packages.issue_date
    where
        not {{ is_for_trips }}
        and {{ within('medians.search_date', 'select min(issue_date), max(issue_date) from ' ~ packages) }}

    union all

    select medians.*, true as is_for_trips
    from {{ medians }} as medians
    where {{ is_for_trips }}
)

select
    *,
    {{ route_of('bookings') }} as route
from wanted
