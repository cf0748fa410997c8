"""Results as CSV and XLSX."""
