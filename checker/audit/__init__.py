"""Run a project: discovery, settings, evidence, waivers and the baseline."""
