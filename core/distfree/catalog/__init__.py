"""What a procedure, a design, an argument and a convention are. Each is declared once."""
