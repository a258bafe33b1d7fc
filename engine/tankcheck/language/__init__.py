"""The rule language: from the files of rule packs to a plan.

`load` runs these steps, unless the plan is cached:

1. `sources` finds the files, and `library` validates each against `schema`.
2. `selection` orders the layers of the chosen editions, and `overlay` lays them over one another into a `Merged`.
3. `compile` drafts each node, which parses its formulas (`parse`) and looks up its names (`resolve`).
4. `ordering` sorts the drafts by what they need, and finishes each in turn. That binds its symbols (`binding`),
   checks its types and dimensions (`formula_checks`) and generates its code (`codegen`).

A step collects all the faults that it can find in a list of problems, so that an author sees them together.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
