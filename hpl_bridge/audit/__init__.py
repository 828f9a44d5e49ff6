"""Looking into a file: what it holds, and whether its identities are true."""
