from window.conftest import application, user

__all__ = ["application", "user"]
