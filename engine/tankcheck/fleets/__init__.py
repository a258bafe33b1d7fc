"""Audits many tanks at once: the rows of a register, or the files of a folder."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
