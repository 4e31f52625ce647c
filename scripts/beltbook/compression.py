"""Large files are published gzipped, and the browser unpacks them: many hosts compress nothing."""

import gzip

from beltbook import cache


def gzipped(content: bytes) -> bytes:
    """The same bytes for the same content, from the cache after the first time."""
    key = cache.digest("gzip", content)
    packed = cache.get(key)
    if packed is None:
        packed = gzip.compress(content, 6, mtime=0)
        cache.put(key, packed)
    return packed
