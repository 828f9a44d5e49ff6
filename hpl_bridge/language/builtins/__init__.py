"""The builtins, one file a family. Every module here is loaded when the first session starts."""
