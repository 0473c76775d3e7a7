-- One row per date under which a touched ticket was or is filed, and whether that day must be priced again. A record
-- that changes nothing about a priced ticket, such as a refund after the flight, prices nothing. Rows stay until a
-- build has done them.

{% set priced_by %}
    ticket_id, issue_date, exclusion, is_sound, series, region_set, cabin, km, lead_days, bookings, carrier,
    contributor, transacted_usd, transacted_currency, filed_under
{% endset %}
{% set earlier = kept('screened_tickets') %}

with versions as (
    select {{ priced_by }} from {{ in_this_build('ticket_screening') }}
    {% if earlier -%}
        union all
        select {{ priced_by }} from {{ rows_in(scope('touched_tickets'), earlier) }}
    {%- endif %}
),

changed as (
    select filed_under
    from versions
    inner join {{ ref('stg_build') }} as build on versions.filed_under < build.as_of
    where exclusion is null or (is_sound and {{ has_rows(ref('stg_markets')) }})
    {% if earlier -%}
        group by {{ priced_by }}
        having count(*) = 1
    {%- endif %}
)

select distinct filed_under as flight_date, false as is_repriced from versions
union all
select distinct filed_under as flight_date, true as is_repriced from changed
union all
select {{ each_day('first_date', 'last_date') }} as flight_date, true as is_repriced from {{ due('flights') }}
