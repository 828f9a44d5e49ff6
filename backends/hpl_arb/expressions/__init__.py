"""Enclosures of whole expressions."""
