"""Drives laid out by position: two to twelve pulleys, inside the loop or on the belt's back."""
