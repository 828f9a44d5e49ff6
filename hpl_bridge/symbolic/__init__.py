"""The algebra of words applied to expressions: functions from Expr to Expr that need no session."""
