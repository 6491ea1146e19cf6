"""Plain plane geometry, shared by the drawn and the computed route."""
