"""The statics of joints."""
