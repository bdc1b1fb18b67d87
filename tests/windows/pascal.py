"""A Free Pascal compiler for 32-bit Windows, put together from Debian's packages."""

import shutil
from pathlib import Path

from wine import WORK, run

VERSION = "3.2.2"
RUNTIME = Path(f"/usr/share/fpcsrc/{VERSION}/rtl")
HOME = WORK / f"fpc-{VERSION}"
COMPILER = HOME / "ppc386"
FLAGS = ("-n", "-Twin32", f"-Fu{HOME}")


def _set_up() -> None:
    """The 32-bit package cannot be installed beside the 64-bit one, so it is only unpacked."""
    shutil.rmtree(HOME, ignore_errors=True)
    HOME.mkdir(parents=True)
    run("apt-get", "download", f"fp-compiler-{VERSION}:i386", cwd=HOME)
    run("dpkg", "-x", *HOME.glob("*.deb"), HOME / "package")
    compiler = next(path for path in HOME.glob("package/**/ppc386") if not path.is_symlink())
    includes = [f"-Fi{RUNTIME / folder}" for folder in ("inc", "i386", "win", "win32", "objpas")]
    command = [compiler, *FLAGS, "-Sg", *includes, f"-FU{HOME}"]
    run(*command, "-Us", RUNTIME / "win32/system.pp")
    for unit in ("objpas/objpas", "inc/fpintres", "win32/sysinitpas"):
        run(*command, RUNTIME / f"{unit}.pp")
    compiler.rename(COMPILER)


def build(source: Path, folder: Path) -> Path:
    if not COMPILER.exists():
        _set_up()
    run(COMPILER, *FLAGS, f"-FE{folder}", source)
    return folder / f"{source.stem}.exe"
