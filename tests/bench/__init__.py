"""The benchmark. It reports ratios within one run, since seconds depend on the machine."""
