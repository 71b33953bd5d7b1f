coverage: []
