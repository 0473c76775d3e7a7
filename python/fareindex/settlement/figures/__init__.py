"""Reading a user's own yields: a file becomes a table, its headers get roles, and its rows become figures."""
