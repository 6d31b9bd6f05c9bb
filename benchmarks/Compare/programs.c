// The programs' index loops in C. Each takes its arrays, four lengths for each array, and its number of steps.
#include <math.h>
#include <string.h>

#define PROGRAM(name) void name(void **arrays, int (*shape)[4], int steps)
#define FOR(i, first, end) for (int i = first; i < end; i++)
#define D2(type, name, at) type (*name)[shape[at][1]] = arrays[at]
#define D3(name, at) double (*name)[shape[at][1]][shape[at][2]] = arrays[at]
#define SWAP(a, b) { void *old = a; a = b; b = old; }

PROGRAM(jacobi_2d) {
    D2(double, a, 0); D2(double, b, 1);
    int n = shape[0][0];
    FOR(t, 0, steps) {
        FOR(i, 1, n - 1) FOR(j, 1, n - 1) b[i][j] = 0.2 * (a[i][j] + a[i][j - 1] + a[i][j + 1] + a[i + 1][j] + a[i - 1][j]);
        SWAP(a, b)
    }
}

PROGRAM(heat_3d) {
    D3(a, 0); D3(b, 1);
    int n = shape[0][0];
    FOR(t, 0, steps) {
        FOR(i, 1, n - 1) FOR(j, 1, n - 1) FOR(k, 1, n - 1)
            b[i][j][k] = 0.125 * (a[i + 1][j][k] - 2 * a[i][j][k] + a[i - 1][j][k])
                + 0.125 * (a[i][j + 1][k] - 2 * a[i][j][k] + a[i][j - 1][k])
                + 0.125 * (a[i][j][k + 1] - 2 * a[i][j][k] + a[i][j][k - 1]) + a[i][j][k];
        SWAP(a, b)
    }
}

PROGRAM(fdtd_2d) {
    D2(double, ex, 0); D2(double, ey, 1); D2(double, hz, 2);
    int rows = shape[0][0], columns = shape[0][1];
    FOR(t, 0, steps) {
        FOR(j, 0, columns) ey[0][j] = t;
        FOR(i, 1, rows) FOR(j, 0, columns) ey[i][j] -= 0.5 * (hz[i][j] - hz[i - 1][j]);
        FOR(i, 0, rows) FOR(j, 1, columns) ex[i][j] -= 0.5 * (hz[i][j] - hz[i][j - 1]);
        FOR(i, 0, rows - 1) FOR(j, 0, columns - 1) hz[i][j] -= 0.7 * (ex[i][j + 1] - ex[i][j] + ey[i + 1][j] - ey[i][j]);
    }
}

static inline double limited(double flux, double slope) { return flux * slope <= 0 ? flux : 0; }

#define LAPLACIAN(i, j) (4 * f[i][j][k] - (f[i + 1][j][k] + f[i - 1][j][k] + f[i][j + 1][k] + f[i][j - 1][k]))

PROGRAM(hdiff) {
    D3(f, 0); D3(coefficient, 1); D3(result, 2);
    int rows = shape[2][0], columns = shape[2][1], levels = shape[2][2];
    FOR(i, 2, rows + 2) FOR(j, 2, columns + 2)
        // Without this, gcc gives up on the many tests for overlap.
        _Pragma("GCC ivdep") FOR(k, 0, levels) {
            double here = LAPLACIAN(i, j);
            double east = limited(LAPLACIAN(i + 1, j) - here, f[i + 1][j][k] - f[i][j][k]);
            double west = limited(here - LAPLACIAN(i - 1, j), f[i][j][k] - f[i - 1][j][k]);
            double north = limited(LAPLACIAN(i, j + 1) - here, f[i][j + 1][k] - f[i][j][k]);
            double south = limited(here - LAPLACIAN(i, j - 1), f[i][j][k] - f[i][j - 1][k]);
            result[i - 2][j - 2][k] = f[i][j][k] - coefficient[i - 2][j - 2][k] * (east - west + north - south);
        }
}

PROGRAM(vadv) {
    D3(w, 0); D3(u, 1); D3(tendency, 2); D3(c, 3); D3(d, 4);
    const double rate = 0.15;
    int rows = shape[1][0], columns = shape[1][1], levels = shape[1][2];
    FOR(i, 0, rows) FOR(j, 0, columns) {
        FOR(k, 1, levels - 1) {
            double below = -0.125 * (w[i + 1][j][k] + w[i][j][k]);
            double above = 0.125 * (w[i + 1][j][k + 1] + w[i][j][k + 1]);
            double right = rate * u[i][j][k] + tendency[i][j][k] - below * (u[i][j][k - 1] - u[i][j][k])
                - above * (u[i][j][k + 1] - u[i][j][k]);
            double scale = 1 / (rate - below - above - c[i][j][k - 1] * below);
            c[i][j][k] = above * scale;
            d[i][j][k] = (right - d[i][j][k - 1] * below) * scale;
        }
        for (int k = levels - 2; k > 0; k--) {
            d[i][j][k] -= c[i][j][k] * d[i][j][k + 1];
            tendency[i][j][k] = rate * (d[i][j][k] - u[i][j][k]);
        }
    }
}

static const double H = 2.0 / 60, DT = 0.001, VISCOSITY = 0.1;

#define MOVED(f) (f[i][j] - DT / H * (un[i][j] * (f[i][j] - f[i][j - 1]) + vn[i][j] * (f[i][j] - f[i - 1][j])) \
    + VISCOSITY * DT / (H * H) * (f[i][j + 1] + f[i][j - 1] + f[i + 1][j] + f[i - 1][j] - 4 * f[i][j]))

PROGRAM(cavity_flow) {
    D2(double, u, 0); D2(double, v, 1); D2(double, p, 2);
    int n = shape[0][0];
    double un[n][n], vn[n][n], pn[n][n], source[n][n];
    FOR(t, 0, steps) {
        memcpy(un, u, sizeof un);
        memcpy(vn, v, sizeof vn);
        FOR(i, 1, n - 1) FOR(j, 1, n - 1) {
            double ux = (un[i][j + 1] - un[i][j - 1]) / (2 * H), uy = (un[i + 1][j] - un[i - 1][j]) / (2 * H);
            double vx = (vn[i][j + 1] - vn[i][j - 1]) / (2 * H), vy = (vn[i + 1][j] - vn[i - 1][j]) / (2 * H);
            source[i][j] = (ux + vy) / DT - ux * ux - 2 * uy * vx - vy * vy;
        }
        FOR(pass, 0, 25) {
            memcpy(pn, p, sizeof pn);
            FOR(i, 1, n - 1) FOR(j, 1, n - 1)
                p[i][j] = (pn[i][j + 1] + pn[i][j - 1] + pn[i + 1][j] + pn[i - 1][j]) / 4 - H * H / 4 * source[i][j];
            FOR(i, 0, n) p[i][0] = p[i][1], p[i][n - 1] = p[i][n - 2];
            FOR(j, 0, n) p[0][j] = p[1][j], p[n - 1][j] = 0;
        }
        FOR(i, 1, n - 1) FOR(j, 1, n - 1) {
            u[i][j] = MOVED(un) - DT * ((p[i][j + 1] - p[i][j - 1]) / (2 * H));
            v[i][j] = MOVED(vn) - DT * ((p[i + 1][j] - p[i - 1][j]) / (2 * H));
        }
        FOR(j, 0, n) u[n - 1][j] = 1;
    }
}

PROGRAM(softmax) {
    int rows = shape[0][0] * shape[0][1] * shape[0][2], columns = shape[0][3];
    float (*x)[columns] = arrays[0], (*y)[columns] = arrays[1];
    FOR(i, 0, rows) {
        float most = -INFINITY, sum = 0;
        FOR(j, 0, columns) if (x[i][j] > most) most = x[i][j];
        FOR(j, 0, columns) sum += y[i][j] = expf(x[i][j] - most);
        FOR(j, 0, columns) y[i][j] /= sum;
    }
}

PROGRAM(arc_distance) {
    double *theta1 = arrays[0], *phi1 = arrays[1], *theta2 = arrays[2], *phi2 = arrays[3], *distance = arrays[4];
    FOR(i, 0, shape[0][0]) {
        double north = sin((theta2[i] - theta1[i]) / 2), east = sin((phi2[i] - phi1[i]) / 2);
        double haversine = north * north + cos(theta1[i]) * cos(theta2[i]) * (east * east);
        distance[i] = 2 * atan2(sqrt(haversine), sqrt(1 - haversine));
    }
}

PROGRAM(mandelbrot1) {
    double *x = arrays[0], *y = arrays[1];
    D2(int, counts, 2);
    int rows = shape[2][0], columns = shape[2][1];
    FOR(i, 0, rows) FOR(j, 0, columns) {
        double re = 0, im = 0;
        int step = 0;
        for (; step < steps && re * re + im * im < 4; step++) {
            double next = re * re - im * im + x[j];
            im = 2 * re * im + y[i];
            re = next;
        }
        counts[i][j] = step;
    }
}

PROGRAM(nbody) {
    double (*position)[3] = arrays[0], (*velocity)[3] = arrays[1], *mass = arrays[2];
    int n = shape[2][0];
    FOR(t, 0, steps) {
        FOR(i, 0, n) {
            double ax = 0, ay = 0, az = 0;
            FOR(j, 0, n) {
                double dx = position[j][0] - position[i][0], dy = position[j][1] - position[i][1], dz = position[j][2] - position[i][2];
                double squared = dx * dx + dy * dy + dz * dz + 0.01;
                double pull = mass[j] / (squared * sqrt(squared));
                ax += dx * pull, ay += dy * pull, az += dz * pull;
            }
            velocity[i][0] += DT * ax, velocity[i][1] += DT * ay, velocity[i][2] += DT * az;
        }
        FOR(i, 0, n) FOR(k, 0, 3) position[i][k] += DT * velocity[i][k];
    }
}

PROGRAM(azimint_hist) {
    double *radius = arrays[0], *signal = arrays[1], *mean = arrays[2];
    int n = shape[0][0], rings = shape[2][0];
    double least = radius[0], most = radius[0], counts[rings];
    FOR(i, 0, n) {
        if (radius[i] < least) least = radius[i];
        if (radius[i] > most) most = radius[i];
    }
    double scale = rings / (most - least);
    memset(counts, 0, sizeof counts);
    FOR(i, 0, n) {
        int ring = (radius[i] - least) * scale;
        ring = ring < rings - 1 ? ring : rings - 1;
        counts[ring]++;
        mean[ring] += signal[i];
    }
    FOR(ring, 0, rings) mean[ring] /= counts[ring];
}

static inline int least(int a, int b) { return a < b ? a : b; }
static inline int most(int a, int b) { return a > b ? a : b; }

PROGRAM(floyd_warshall) {
    D2(int, path, 0);
    int n = shape[0][0];
    FOR(k, 0, n) FOR(i, 0, n) FOR(j, 0, n) path[i][j] = least(path[i][j], path[i][k] + path[k][j]);
}

PROGRAM(seidel_2d) {
    D2(double, a, 0);
    int n = shape[0][0];
    FOR(t, 0, steps) FOR(i, 1, n - 1) FOR(j, 1, n - 1)
        a[i][j] = (a[i - 1][j - 1] + a[i - 1][j] + a[i - 1][j + 1] + a[i][j - 1] + a[i][j] + a[i][j + 1]
            + a[i + 1][j - 1] + a[i + 1][j] + a[i + 1][j + 1]) / 9;
}

PROGRAM(nussinov) {
    int *bases = arrays[0], n = shape[0][0];
    D2(int, table, 1);
    for (int i = n - 1; i >= 0; i--) FOR(j, i + 2, n) {
        table[i][j] = table[i + 1][j - 1] + (bases[i] + bases[j] == 3);
        FOR(k, i, j) table[i][j] = most(table[i][j], table[i][k] + table[k + 1][j]);
    }
}

PROGRAM(syrk) {
    D2(double, a, 0); D2(double, c, 1);
    int n = shape[0][0], m = shape[0][1];
    FOR(i, 0, n) {
        FOR(j, 0, i + 1) c[i][j] *= 1.2;
        FOR(k, 0, m) FOR(j, 0, i + 1) c[i][j] += 1.5 * a[i][k] * a[j][k];
    }
}

PROGRAM(cholesky) {
    D2(double, a, 0);
    int n = shape[0][0];
    FOR(i, 0, n) {
        FOR(j, 0, i) {
            FOR(k, 0, j) a[i][j] -= a[i][k] * a[j][k];
            a[i][j] /= a[j][j];
        }
        FOR(k, 0, i) a[i][i] -= a[i][k] * a[i][k];
        a[i][i] = sqrt(a[i][i]);
    }
}
