"""`show` and `diff`: what an edition says, and how two editions or rulebooks differ."""
