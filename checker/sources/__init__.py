"""Files, YAML trees, locations, problems with codes, limits and the cache."""
