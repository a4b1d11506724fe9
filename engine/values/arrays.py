"""The one array type. Values broadcast: a plain run has shape (), a sampled run (n,), and new axes go on the left."""

from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]
Flags: TypeAlias = NDArray[np.bool_]
Indices: TypeAlias = NDArray[np.intp]


def as_array(value: ArrayLike) -> Array:
    return np.asarray(value, float)
