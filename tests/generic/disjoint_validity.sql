-- Fails for a period that ends before it starts, or that overlaps the one before it for the same code:
-- a flight would then join to two rows and count twice.
{% test disjoint_validity(model, code) %}

with periods as (
    select
        {{ code }} as code,
        coalesce(valid_from, date '1900-01-01') as first_date,
        coalesce(valid_to, date '9999-12-31') as last_date
    from {{ model }}
),

sequenced as (
    select
        *,
        lag(last_date) over (partition by code order by first_date) as previous_last_date
    from periods
)

select * from sequenced
where last_date < first_date or first_date <= previous_last_date

{% endtest %}
