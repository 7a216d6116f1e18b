"""The benchmark: `python -m tests.benchmarks`. docs/performance.md describes it."""
