"""CAD files as text: the writers, and the envelopes of parts that they write."""
