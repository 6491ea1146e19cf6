"""The computed route: the equations of all joints."""
