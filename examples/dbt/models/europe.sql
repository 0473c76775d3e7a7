select flight_date, daily, status
from {{ ref('fareindex', 'index_values') }}
where series = 'EUEUE'
