-- One row per row of the table that the var input_sales names, in the input contract's form.

{{ users_input('sales') }}
