"""The program that derives the tables, weight by weight, by exact linear algebra on proved relations."""
