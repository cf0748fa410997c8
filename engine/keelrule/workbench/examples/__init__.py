"""The examples that rule files hold: reading them, running them, and finding what they leave unreached."""
