-- One row per row of the table that the var input_fx names, in the input contract's form.

{{ users_input('fx') }}
