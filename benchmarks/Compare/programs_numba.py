"""The programs' index loops under Numba. Each works in place on its arrays."""

import numpy as np
from numba import njit

H, DT, VISCOSITY = 2 / 60, 0.001, 0.1
compiled = njit(error_model="numpy")


@compiled
def jacobi_2d(a, b, steps):
    n = len(a)
    for _ in range(steps):
        for i in range(1, n - 1):
            for j in range(1, n - 1):
                b[i, j] = 0.2 * (a[i, j] + a[i, j - 1] + a[i, j + 1] + a[i + 1, j] + a[i - 1, j])
        a, b = b, a


@compiled
def heat_3d(a, b, steps):
    n = len(a)
    for _ in range(steps):
        for i in range(1, n - 1):
            for j in range(1, n - 1):
                for k in range(1, n - 1):
                    b[i, j, k] = (
                        0.125 * (a[i + 1, j, k] - 2 * a[i, j, k] + a[i - 1, j, k])
                        + 0.125 * (a[i, j + 1, k] - 2 * a[i, j, k] + a[i, j - 1, k])
                        + 0.125 * (a[i, j, k + 1] - 2 * a[i, j, k] + a[i, j, k - 1])
                        + a[i, j, k]
                    )
        a, b = b, a


@compiled
def fdtd_2d(ex, ey, hz, steps):
    rows, columns = ex.shape
    for t in range(steps):
        for j in range(columns):
            ey[0, j] = t
        for i in range(1, rows):
            for j in range(columns):
                ey[i, j] -= 0.5 * (hz[i, j] - hz[i - 1, j])
        for i in range(rows):
            for j in range(1, columns):
                ex[i, j] -= 0.5 * (hz[i, j] - hz[i, j - 1])
        for i in range(rows - 1):
            for j in range(columns - 1):
                hz[i, j] -= 0.7 * (ex[i, j + 1] - ex[i, j] + ey[i + 1, j] - ey[i, j])


@compiled
def laplacian(f, i, j, k):
    return 4 * f[i, j, k] - (f[i + 1, j, k] + f[i - 1, j, k] + f[i, j + 1, k] + f[i, j - 1, k])


@compiled
def limited(flux, slope):
    return flux if flux * slope <= 0 else 0.0


@compiled
def hdiff(f, coefficient, result, _):
    rows, columns, levels = result.shape
    for i in range(2, rows + 2):
        for j in range(2, columns + 2):
            for k in range(levels):
                here = laplacian(f, i, j, k)
                east = limited(laplacian(f, i + 1, j, k) - here, f[i + 1, j, k] - f[i, j, k])
                west = limited(here - laplacian(f, i - 1, j, k), f[i, j, k] - f[i - 1, j, k])
                north = limited(laplacian(f, i, j + 1, k) - here, f[i, j + 1, k] - f[i, j, k])
                south = limited(here - laplacian(f, i, j - 1, k), f[i, j, k] - f[i, j - 1, k])
                result[i - 2, j - 2, k] = f[i, j, k] - coefficient[i - 2, j - 2, k] * (east - west + north - south)


@compiled
def vadv(w, u, tendency, c, d, _):
    rate = 0.15
    rows, columns, levels = u.shape
    for i in range(rows):
        for j in range(columns):
            for k in range(1, levels - 1):
                below = -0.125 * (w[i + 1, j, k] + w[i, j, k])
                above = 0.125 * (w[i + 1, j, k + 1] + w[i, j, k + 1])
                here = u[i, j, k]
                right = rate * here + tendency[i, j, k] - below * (u[i, j, k - 1] - here) - above * (u[i, j, k + 1] - here)
                scale = 1 / (rate - below - above - c[i, j, k - 1] * below)
                c[i, j, k] = above * scale
                d[i, j, k] = (right - d[i, j, k - 1] * below) * scale
            for k in range(levels - 2, 0, -1):
                d[i, j, k] -= c[i, j, k] * d[i, j, k + 1]
                tendency[i, j, k] = rate * (d[i, j, k] - u[i, j, k])


@compiled
def moved(f, u, v, i, j):
    carried = u[i, j] * (f[i, j] - f[i, j - 1]) + v[i, j] * (f[i, j] - f[i - 1, j])
    return f[i, j] - DT / H * carried + VISCOSITY * DT / (H * H) * (f[i, j + 1] + f[i, j - 1] + f[i + 1, j] + f[i - 1, j] - 4 * f[i, j])


@compiled
def cavity_flow(u, v, p, steps):
    n = len(u)
    source = np.zeros((n, n))
    for _ in range(steps):
        un, vn = u.copy(), v.copy()
        for i in range(1, n - 1):
            for j in range(1, n - 1):
                ux, uy = (un[i, j + 1] - un[i, j - 1]) / (2 * H), (un[i + 1, j] - un[i - 1, j]) / (2 * H)
                vx, vy = (vn[i, j + 1] - vn[i, j - 1]) / (2 * H), (vn[i + 1, j] - vn[i - 1, j]) / (2 * H)
                source[i, j] = (ux + vy) / DT - ux * ux - 2 * uy * vx - vy * vy
        for _ in range(25):
            pn = p.copy()
            for i in range(1, n - 1):
                for j in range(1, n - 1):
                    p[i, j] = (pn[i, j + 1] + pn[i, j - 1] + pn[i + 1, j] + pn[i - 1, j]) / 4 - H * H / 4 * source[i, j]
            for i in range(n):
                p[i, 0], p[i, n - 1] = p[i, 1], p[i, n - 2]
            for j in range(n):
                p[0, j], p[n - 1, j] = p[1, j], 0
        for i in range(1, n - 1):
            for j in range(1, n - 1):
                u[i, j] = moved(un, un, vn, i, j) - DT * ((p[i, j + 1] - p[i, j - 1]) / (2 * H))
                v[i, j] = moved(vn, un, vn, i, j) - DT * ((p[i + 1, j] - p[i - 1, j]) / (2 * H))
        for j in range(n):
            u[n - 1, j] = 1


@compiled
def softmax(x, y, _):
    columns = x.shape[3]
    x, y = x.reshape(-1, columns), y.reshape(-1, columns)
    for i in range(len(x)):
        most, total = np.float32(-np.inf), np.float32(0)
        for j in range(columns):
            if x[i, j] > most:
                most = x[i, j]
        for j in range(columns):
            y[i, j] = np.exp(x[i, j] - most)
            total += y[i, j]
        for j in range(columns):
            y[i, j] /= total


@compiled
def arc_distance(theta1, phi1, theta2, phi2, distance, _):
    for i in range(len(distance)):
        north, east = np.sin((theta2[i] - theta1[i]) / 2), np.sin((phi2[i] - phi1[i]) / 2)
        haversine = north * north + np.cos(theta1[i]) * np.cos(theta2[i]) * (east * east)
        distance[i] = 2 * np.arctan2(np.sqrt(haversine), np.sqrt(1 - haversine))


@compiled
def mandelbrot1(x, y, steps, limit):
    for i in range(len(y)):
        for j in range(len(x)):
            re, im, step = 0.0, 0.0, 0
            while step < limit and re * re + im * im < 4:
                re, im, step = re * re - im * im + x[j], 2 * re * im + y[i], step + 1
            steps[i, j] = step


@compiled
def nbody(position, velocity, mass, steps):
    n = len(mass)
    for _ in range(steps):
        for i in range(n):
            ax, ay, az = 0.0, 0.0, 0.0
            for j in range(n):
                dx, dy, dz = position[j, 0] - position[i, 0], position[j, 1] - position[i, 1], position[j, 2] - position[i, 2]
                squared = dx * dx + dy * dy + dz * dz + 0.01
                pull = mass[j] / (squared * np.sqrt(squared))
                ax, ay, az = ax + dx * pull, ay + dy * pull, az + dz * pull
            velocity[i, 0] += DT * ax
            velocity[i, 1] += DT * ay
            velocity[i, 2] += DT * az
        for i in range(n):
            for k in range(3):
                position[i, k] += DT * velocity[i, k]


@compiled
def azimint_hist(radius, signal, mean, _):
    rings, least, most = len(mean), radius[0], radius[0]
    for r in radius:
        if r < least:
            least = r
        if r > most:
            most = r
    scale, counts = rings / (most - least), np.zeros(rings)
    for i in range(len(radius)):
        ring = min(int((radius[i] - least) * scale), rings - 1)
        counts[ring] += 1
        mean[ring] += signal[i]
    mean /= counts


@compiled
def floyd_warshall(path, _):
    n = len(path)
    for k in range(n):
        for i in range(n):
            for j in range(n):
                path[i, j] = min(path[i, j], path[i, k] + path[k, j])


@compiled
def seidel_2d(a, steps):
    n = len(a)
    for _ in range(steps):
        for i in range(1, n - 1):
            for j in range(1, n - 1):
                above = a[i - 1, j - 1] + a[i - 1, j] + a[i - 1, j + 1]
                a[i, j] = (above + a[i, j - 1] + a[i, j] + a[i, j + 1] + a[i + 1, j - 1] + a[i + 1, j] + a[i + 1, j + 1]) / 9


@compiled
def nussinov(bases, table, _):
    n = len(bases)
    for i in range(n - 1, -1, -1):
        for j in range(i + 2, n):
            table[i, j] = table[i + 1, j - 1] + (bases[i] + bases[j] == 3)
            for k in range(i, j):
                table[i, j] = max(table[i, j], table[i, k] + table[k + 1, j])


@compiled
def syrk(a, c, _):
    for i in range(a.shape[0]):
        for j in range(i + 1):
            c[i, j] *= 1.2
        for k in range(a.shape[1]):
            for j in range(i + 1):
                c[i, j] += 1.5 * a[i, k] * a[j, k]


@compiled
def cholesky(a, _):
    for i in range(len(a)):
        for j in range(i):
            for k in range(j):
                a[i, j] -= a[i, k] * a[j, k]
            a[i, j] /= a[j, j]
        for k in range(i):
            a[i, i] -= a[i, k] * a[i, k]
        a[i, i] = np.sqrt(a[i, i])
