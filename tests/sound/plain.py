"""An adapter in ordinary floating-point arithmetic, with random numbers of its own."""

from tests.sound.estimating import *  # noqa: F403
from tests.sound.testing import *  # noqa: F403

NAME = "plain doubles"
