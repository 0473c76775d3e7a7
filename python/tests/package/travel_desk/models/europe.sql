select flight_date, daily from {{ ref('fareindex', 'index_values') }} where series = 'EUEUE'
