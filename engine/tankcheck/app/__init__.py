"""The editor in a browser: a thin client of the audit, served on loopback."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
