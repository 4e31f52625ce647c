"""Folders as dictionaries of file names and bytes."""


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def differing(first, second):
    """The names of the files that only one of two folders has, or whose bytes differ."""
    return sorted({name for name, _ in contents(first).items() ^ contents(second).items()})
