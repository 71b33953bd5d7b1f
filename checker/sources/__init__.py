"""Files, paths and wildcards, code pages, YAML trees, locations, problems with codes, limits and the cache."""
