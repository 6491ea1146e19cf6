"""The Qt application. It knows no statics, and all of it is private: run it as `graphostatik`."""

__all__: list[str] = []
