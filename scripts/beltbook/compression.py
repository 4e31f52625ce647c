"""Large files are published gzipped, and the browser unpacks them: many hosts compress nothing."""

import zlib

from beltbook import cache

_GZIP = 16 + zlib.MAX_WBITS


def gzipped(content: bytes, *, tight: bool = False) -> bytes:
    """The same bytes for the same content, from the cache after the first time.

    `tight` takes four times as long to save 1.5%: its small blocks suit WebAssembly.
    """
    level, memory = (9, 6) if tight else (6, 8)
    key = cache.digest(f"gzip {level}", content)
    packed = cache.get(key)
    if packed is None:
        packer = zlib.compressobj(level, wbits=_GZIP, memLevel=memory)
        packed = packer.compress(content) + packer.flush()
        cache.put(key, packed)
    return packed
