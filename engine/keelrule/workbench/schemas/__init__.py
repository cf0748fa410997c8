"""JSON Schemas for editors, from the forms and facts that the loader itself reads by."""
