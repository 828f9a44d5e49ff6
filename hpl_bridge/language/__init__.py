"""The session: definitions, patterns, scoping, numerical evaluation and the builtins."""
