"""NumPy's histogram and one draw."""

import harness
import one_draw

harness.run(one_draw.separate)
