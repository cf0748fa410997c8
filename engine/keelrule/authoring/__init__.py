"""The rule author's tools: what the rule files say, and how editions differ. No ship is seen here."""
