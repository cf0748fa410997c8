"""Running a rulebook over a fleet: values, verdicts, and what each rests on."""
