"""One folder per kind of problem, and the vocabulary in which each describes itself."""
