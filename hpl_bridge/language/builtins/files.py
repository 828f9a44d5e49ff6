"""Files, packages and earlier results. Nothing here writes a file or starts a process."""

import os
import re
from pathlib import Path

from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import MINUS_ONE, Expr, S, String, Symbol
from hpl_bridge.expr.definitions import listed
from hpl_bridge.language.arguments import elements, integer, string
from hpl_bridge.language.declaration import NULL, builtin, symbol, truth
from hpl_bridge.language.kernel import Kernel

_THE_PACKAGE = re.compile(r"(.*[/\\`])?HPL(`|\.m|\.wl)?")
_PATH = symbol(
    "$Path",
    default=S.List(),
    help="$Path lists further folders in which Get looks.",
    example=('AppendTo[$Path, "results"]', '{"results"}'),
)
_DIRECTORY = Symbol("System`Private`directory")


@builtin(
    "Get",
    arity=1,
    help="<<name runs a file beside this one and gives its last result; <<HPL` is built in.",
    example=("<<HPL`", "Null"),
)
def get(kernel: Kernel, name: Expr) -> Expr:
    text = string(name, "the name of a file")
    if _THE_PACKAGE.fullmatch(text):
        return NULL
    kernel.note_effect()
    return kernel.sources.load(_find(kernel, text))


@builtin(
    "Needs",
    arity=(1, 2),
    help='Needs["Name`"] runs the package\'s file unless it has been run.',
    example=('Needs["HPL`"]', "Null"),
)
def needs(kernel: Kernel, context: Expr, file: Expr | None = None) -> Expr:
    if not kernel.sources.contexts.is_package(string(context, "the name of a package")):
        get(kernel, file or context)
    return NULL


@builtin(
    "Import",
    arity=(1, 2),
    help="Import[name] does as Get does, for a .m or .wl file.",
    example=('Import["HPL.m"]', "Null"),
)
def import_file(kernel: Kernel, name: Expr, form: Expr | None = None) -> Expr:
    text = string(name, "the name of a file")
    if form not in (String("Package"), String("WL")) and (form or not text.endswith((".m", ".wl"))):
        raise UnsupportedError(f"Import reads only Mathematica's own .m and .wl files, not {name}")
    return get(kernel, name)


def _find(kernel: Kernel, name: str) -> Path:
    stem = name.rstrip("`").replace("`", "/")
    names = [f"{stem}.m", f"{stem}.wl", f"{stem}/Kernel/init.m", f"{stem}/{Path(stem).name}.m"]
    folders = [_directory(kernel), *(file.parent for file in kernel.sources.open_files[-1:]), Path()]
    folders += [Path(string(folder, "each folder of $Path")) for folder in listed(kernel.evaluate(_PATH))]
    for folder in folders:
        for candidate in names if name.endswith("`") else [name]:
            if os.path.isfile(path := folder / os.path.expanduser(candidate)):
                return path
    raise EvaluationError(f"cannot find the {'package' if name.endswith('`') else 'file'} {name}")


def _directory(kernel: Kernel) -> Path:
    chosen = kernel.evaluate(_DIRECTORY)
    return Path(chosen.value) if isinstance(chosen, String) else _own_folder(kernel)


def _own_folder(kernel: Kernel) -> Path:
    files = kernel.sources.open_files
    return files[-1].parent if files else Path.cwd()


@builtin(
    "SetDirectory",
    arity=1,
    help="SetDirectory[folder] makes Get look there first.",
    example=('StringQ[SetDirectory["."]]', "True"),
)
def set_directory(kernel: Kernel, folder: Expr) -> Expr:
    chosen = String(str(_directory(kernel) / os.path.expanduser(string(folder, "the name of a folder"))))
    kernel.definitions.set_value(_DIRECTORY, chosen)
    return chosen


@builtin(
    "Directory",
    arity=0,
    help="Directory[] is the folder in which Get looks first.",
    example=("StringQ[Directory[]]", "True"),
)
def directory(kernel: Kernel) -> Expr:
    kernel.note_effect()
    return String(str(_directory(kernel)))


@builtin(
    "NotebookDirectory",
    arity=0,
    help="NotebookDirectory[] is the folder of the file being run.",
    example=("StringQ[NotebookDirectory[]]", "True"),
)
def notebook_directory(kernel: Kernel) -> Expr:
    kernel.note_effect()
    return String(os.path.join(_own_folder(kernel), ""))


@builtin(
    "DirectoryName",
    arity=1,
    help="DirectoryName[path] is the folder of path.",
    example=('DirectoryName["a/b.m"]', '"a/"'),
)
def directory_name(kernel: Kernel, path: Expr) -> Expr:
    return String(os.path.join(os.path.dirname(string(path, "a path").rstrip("/")), ""))


@builtin(
    "FileNameTake",
    arity=1,
    help="FileNameTake[path] is the last name in path.",
    example=('FileNameTake["a/b.m"]', '"b.m"'),
)
def file_name_take(kernel: Kernel, path: Expr) -> Expr:
    return String(Path(string(path, "a path")).name)


@builtin(
    "FileNameJoin",
    arity=1,
    help="FileNameJoin[{folder, name}] makes a path.",
    example=('FileNameJoin[{"a", "b.m"}]', '"a/b.m"'),
)
def file_name_join(kernel: Kernel, pieces: Expr) -> Expr:
    return String(
        os.path.join(
            "", *[string(piece, "a piece of a path") for piece in elements(pieces, "a path's pieces")]
        )
    )


@builtin(
    "BeginPackage",
    arity=(1, 2),
    help='BeginPackage["Name`", needs] starts a package; the names that follow are public.',
    example=('BeginPackage["A`"]', '"A`"'),
)
def begin_package(kernel: Kernel, context: Expr, needed: Expr | None = None) -> Expr:
    for other in listed(needed) if needed else ():
        needs(kernel, other)
    return String(kernel.sources.contexts.begin(string(context, "a context"), package=True))


@builtin(
    "Begin",
    arity=1,
    help='Begin["`Private`"] makes the new names on the lines that follow private.',
    example=('Begin["A`"]\nx', "A`x"),
)
def begin(kernel: Kernel, context: Expr) -> Expr:
    return String(kernel.sources.contexts.begin(string(context, "a context"), package=False))


@builtin("End", arity=0, help="End[] closes the last Begin.", example=('Begin["A`"]; End[]', '"A`"'))
def end(kernel: Kernel) -> Expr:
    return String(kernel.sources.contexts.end())


@builtin(
    "EndPackage",
    arity=0,
    help="EndPackage[] closes the last BeginPackage.",
    example=('BeginPackage["A`"]; EndPackage[]', "Null"),
)
def end_package(kernel: Kernel) -> Expr:
    end(kernel)
    return NULL


@builtin(
    "Context", arity=0, help="Context[] is the context that is open.", example=("Context[]", '"Global`"')
)
def open_context(kernel: Kernel) -> Expr:
    kernel.note_effect()
    return String(kernel.sources.contexts.current)


@builtin(
    "FileExistsQ",
    arity=1,
    help="FileExistsQ[name] tells whether there is such a file or folder.",
    example=('FileExistsQ["absent.m"]', "False"),
)
def file_exists(kernel: Kernel, name: Expr) -> Expr:
    kernel.note_effect()
    return truth(os.path.exists(_directory(kernel) / os.path.expanduser(string(name, "the name of a file"))))


@builtin(
    "Out",
    arity=(0, 1),
    help="% is the last result, %% the one before, and %n result n.",
    example=("1 + 1\n% + 1", "3"),
)
def out(kernel: Kernel, number: Expr = MINUS_ONE) -> Expr:
    history, n = kernel.sources.history, integer(number, "the number of a result")
    kernel.note_effect()
    line = n if n > 0 else len(history) + 1 + n
    if line not in history:
        raise EvaluationError(f"there is no result {S.Out(number)}")
    return history[line]


symbol("$Context", default=S.Context(), help="$Context is Context[].", example=("$Context", '"Global`"'))
symbol(
    "$InputFileName",
    default=String(""),
    help="$InputFileName is the path of the file being run.",
    example=("$InputFileName", '""'),
)
