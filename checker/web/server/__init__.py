"""Listens, guards, takes in uploads and hands each request to a worker. It never opens what a user gave it."""
