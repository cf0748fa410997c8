"""The same calculations written without Keelrule. Each carries its own figures from the legal text."""
