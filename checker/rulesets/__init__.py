"""Load, validate and extend rulesets."""
