"""In a checkout, runs ../springprox.py as this module. A wheel has that file in place of this one.

That file is generated, and stands alone so that it can be copied. flat.pyi is a link to it, for
type checkers.
"""

import sys
from importlib.machinery import SourceFileLoader
from pathlib import Path

__file__ = str(Path(__file__).resolve().parent.with_suffix(".py"))
SourceFileLoader(__name__, __file__).exec_module(sys.modules[__name__])
