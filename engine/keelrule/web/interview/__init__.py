"""The form that asks about one ship, from scope to the audit, for whatever the rule files leave open."""
