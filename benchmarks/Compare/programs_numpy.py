"""The programs in NumPy's whole-array form. Each works in place on its arrays."""

import numpy as np

H, DT, VISCOSITY = 2 / 60, 0.001, 0.1


def jacobi_2d(a, b, steps):
    for _ in range(steps):
        b[1:-1, 1:-1] = 0.2 * (a[1:-1, 1:-1] + a[1:-1, :-2] + a[1:-1, 2:] + a[2:, 1:-1] + a[:-2, 1:-1])
        a, b = b, a


def heat_3d(a, b, steps):
    for _ in range(steps):
        centre = a[1:-1, 1:-1, 1:-1]
        b[1:-1, 1:-1, 1:-1] = (
            0.125 * (a[2:, 1:-1, 1:-1] - 2 * centre + a[:-2, 1:-1, 1:-1])
            + 0.125 * (a[1:-1, 2:, 1:-1] - 2 * centre + a[1:-1, :-2, 1:-1])
            + 0.125 * (a[1:-1, 1:-1, 2:] - 2 * centre + a[1:-1, 1:-1, :-2])
            + centre
        )
        a, b = b, a


def fdtd_2d(ex, ey, hz, steps):
    for t in range(steps):
        ey[0] = t
        ey[1:] -= 0.5 * (hz[1:] - hz[:-1])
        ex[:, 1:] -= 0.5 * (hz[:, 1:] - hz[:, :-1])
        hz[:-1, :-1] -= 0.7 * (ex[:-1, 1:] - ex[:-1, :-1] + ey[1:, :-1] - ey[:-1, :-1])


def hdiff(f, coefficient, result, _):
    laplacian = 4 * f[1:-1, 1:-1] - (f[2:, 1:-1] + f[:-2, 1:-1] + f[1:-1, 2:] + f[1:-1, :-2])
    slope_x = laplacian[1:, 1:-1] - laplacian[:-1, 1:-1]
    flux_x = np.where(slope_x * (f[2:-1, 2:-2] - f[1:-2, 2:-2]) <= 0, slope_x, 0)
    slope_y = laplacian[1:-1, 1:] - laplacian[1:-1, :-1]
    flux_y = np.where(slope_y * (f[2:-2, 2:-1] - f[2:-2, 1:-2]) <= 0, slope_y, 0)
    result[:] = f[2:-2, 2:-2] - coefficient * (flux_x[1:] - flux_x[:-1] + flux_y[:, 1:] - flux_y[:, :-1])


def vadv(w, u, tendency, c, d, _):
    rate, levels = 0.15, u.shape[2]
    for k in range(1, levels - 1):
        below = -0.125 * (w[1:, :, k] + w[:-1, :, k])
        above = 0.125 * (w[1:, :, k + 1] + w[:-1, :, k + 1])
        right = rate * u[..., k] + tendency[..., k] - below * (u[..., k - 1] - u[..., k]) - above * (u[..., k + 1] - u[..., k])
        scale = 1 / (rate - below - above - c[..., k - 1] * below)
        c[..., k] = above * scale
        d[..., k] = (right - d[..., k - 1] * below) * scale
    for k in range(levels - 2, 0, -1):
        d[..., k] -= c[..., k] * d[..., k + 1]
        tendency[..., k] = rate * (d[..., k] - u[..., k])


def cavity_flow(u, v, p, steps):
    def along_x(f):
        return (f[1:-1, 2:] - f[1:-1, :-2]) / (2 * H)

    def along_y(f):
        return (f[2:, 1:-1] - f[:-2, 1:-1]) / (2 * H)

    def around(f):
        return f[1:-1, 2:] + f[1:-1, :-2] + f[2:, 1:-1] + f[:-2, 1:-1]

    def moved(f, u, v):
        here = f[1:-1, 1:-1]
        carried = u[1:-1, 1:-1] * (here - f[1:-1, :-2]) + v[1:-1, 1:-1] * (here - f[:-2, 1:-1])
        return here - DT / H * carried + VISCOSITY * DT / (H * H) * (around(f) - 4 * here)

    for _ in range(steps):
        un, vn = u.copy(), v.copy()
        source = (along_x(un) + along_y(vn)) / DT - along_x(un) * along_x(un) - 2 * along_y(un) * along_x(vn) - along_y(vn) * along_y(vn)
        for _ in range(25):
            pn = p.copy()
            p[1:-1, 1:-1] = around(pn) / 4 - H * H / 4 * source
            p[:, -1] = p[:, -2]
            p[0] = p[1]
            p[:, 0] = p[:, 1]
            p[-1] = 0
        u[1:-1, 1:-1] = moved(un, un, vn) - DT * along_x(p)
        v[1:-1, 1:-1] = moved(vn, un, vn) - DT * along_y(p)
        u[-1] = 1


def softmax(x, y, _):
    powers = np.exp(x - x.max(axis=3, keepdims=True))
    y[:] = powers / powers.sum(axis=3, keepdims=True)


def arc_distance(theta1, phi1, theta2, phi2, distance, _):
    haversine = np.sin((theta2 - theta1) / 2) ** 2 + np.cos(theta1) * np.cos(theta2) * np.sin((phi2 - phi1) / 2) ** 2
    distance[:] = 2 * np.arctan2(np.sqrt(haversine), np.sqrt(1 - haversine))


def mandelbrot1(x, y, steps, limit):
    re, im = np.zeros(steps.shape), np.zeros(steps.shape)
    for step in range(1, limit + 1):
        is_near = re * re + im * im < 4
        steps[is_near] = step
        re, im = np.where(is_near, re * re - im * im + x, re), np.where(is_near, 2 * re * im + y[:, None], im)


def nbody(position, velocity, mass, steps):
    for _ in range(steps):
        dx, dy, dz = (position[:, axis] - position[:, axis, None] for axis in range(3))
        squared = dx * dx + dy * dy + dz * dz + 0.01
        pull = mass / (squared * np.sqrt(squared))
        for axis, d in enumerate((dx, dy, dz)):
            velocity[:, axis] += DT * (d * pull).sum(axis=1)
        position += DT * velocity


def azimint_hist(radius, signal, mean, _):
    mean[:] = np.histogram(radius, len(mean), weights=signal)[0] / np.histogram(radius, len(mean))[0]


def floyd_warshall(path, _):
    for k in range(len(path)):
        path[:] = np.minimum(path, path[:, k, None] + path[k])


def seidel_2d(a, steps):
    n = len(a)
    for _ in range(steps):
        for i in range(1, n - 1):
            a[i, 1:-1] += a[i - 1, :-2] + a[i - 1, 1:-1] + a[i - 1, 2:] + a[i, 2:] + a[i + 1, :-2] + a[i + 1, 1:-1] + a[i + 1, 2:]
            for j in range(1, n - 1):
                a[i, j] = (a[i, j] + a[i, j - 1]) / 9


def nussinov(bases, table, _):
    n = len(bases)
    for i in range(n - 1, -1, -1):
        for j in range(i + 2, n):
            table[i, j] = max(table[i + 1, j - 1] + (bases[i] + bases[j] == 3), (table[i, i:j] + table[i + 1 : j + 1, j]).max())


def syrk(a, c, _):
    for i in range(a.shape[0]):
        c[i, : i + 1] *= 1.2
        for k in range(a.shape[1]):
            c[i, : i + 1] += 1.5 * a[i, k] * a[: i + 1, k]


def cholesky(a, _):
    for i in range(len(a)):
        for j in range(i):
            a[i, j] = (a[i, j] - a[i, :j].dot(a[j, :j])) / a[j, j]
        a[i, i] = np.sqrt(a[i, i] - a[i, :i].dot(a[i, :i]))
