# What this folder offers to the others. A name is imported when it is first used.

from .audits import Audits as Audits
from .folder import Folder as Folder
from .server import serve as serve
from .site import Site as Site
