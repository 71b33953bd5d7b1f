"""YAML and JSON documents to subjects."""
