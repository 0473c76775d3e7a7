-- One row per thing that the kept rows were computed from: `current_inputs` as the last complete build left it.

select kind, name, input_date, content from {{ source('state', 'built_inputs') }}
