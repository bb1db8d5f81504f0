"""Print jobs of our own: the sample page, the benchmark's loads and the conformance suite."""
