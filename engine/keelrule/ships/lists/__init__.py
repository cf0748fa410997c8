"""Fleet lists, tank tables and workbooks: ships and their members as rows."""
