"""The former name of `shell_checks`."""

from .shell_checks import bending_share as bending_share
