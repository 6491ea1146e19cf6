"""An arch by equations and linear programmes."""
