"""Times the peers that live in Python. Prints milliseconds, and then a figure by which to check the result."""
import sys
import timeit

import numpy as np


def milliseconds(work):
    return 1000 * min(timeit.repeat(work, number=1, repeat=5))


def sparse(path):
    import scipy.sparse

    side, count = 1_000_000, 5_000_000
    rows, columns = np.fromfile(path, "i4", 2 * count).reshape(2, count)
    values = np.fromfile(path, "f8", offset=8 * count)

    def assemble():
        return scipy.sparse.coo_array((values, (rows, columns)), shape=(side, side)).tocsr()

    matrix, vector = assemble(), values[:side]
    return milliseconds(assemble), milliseconds(lambda: matrix @ vector), np.linalg.norm(matrix @ vector)


def csv(path):
    return milliseconds(lambda: np.loadtxt(path, delimiter=",")), np.loadtxt(path, delimiter=",").sum()


print(*{"sparse": sparse, "csv": csv}[sys.argv[1]](sys.argv[2]))
