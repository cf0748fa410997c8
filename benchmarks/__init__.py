"""Keelrule's speed beside plain alternatives, measured in one run: `python -m benchmarks [NAME]...`

To add a benchmark, add a module named bench_NAME.py whose `run()` checks its results and returns a `timing.Race`.
"""
