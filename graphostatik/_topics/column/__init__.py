"""Struts and columns, checked by the rules of their time."""
