"""The former name of `singular_points`."""

from .singular_points import hold_of as hold_of
