"""Moved to `page_list`."""

from beltbook.site.page_list import SitePage, site_pages

__all__ = ["SitePage", "site_pages"]
