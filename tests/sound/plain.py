"""An adapter in ordinary floating-point arithmetic, with random numbers of its own."""

from tests.sound.blocks import *  # noqa: F403
from tests.sound.comparisons import *  # noqa: F403
from tests.sound.counts import *  # noqa: F403
from tests.sound.estimating import *  # noqa: F403
from tests.sound.scores import *  # noqa: F403
from tests.sound.testing import *  # noqa: F403
from tests.sound.trend import *  # noqa: F403

NAME = "plain doubles"
