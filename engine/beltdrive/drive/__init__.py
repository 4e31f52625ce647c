"""One drive: put together, judged and written out."""
