/* The formulas of Formulas.cs and NumericFormulas.cs as plain loops. Each takes a count and its arrays, inputs first. */
#include <complex.h>
#include <math.h>
#include <stdint.h>

#define ARRAY(type, name, position) type *restrict name = arrays[position]
#define EACH _Pragma("GCC ivdep") for (long i = 0; i < n; i++)

#define POLY(name, type)                                                                \
    void name(long n, void **arrays) {                                                  \
        ARRAY(type, a, 0); ARRAY(type, b, 1); ARRAY(type, c, 2); ARRAY(type, r, 3);     \
        EACH r[i] = (a[i] - b[i]) * (a[i] + b[i]) * (type)0.5 + c[i] * a[i];            \
    }

POLY(poly_Single, float)
POLY(poly_Double, double)

void adam(long n, void **arrays) {
    ARRAY(float, g, 0); ARRAY(float, m, 1); ARRAY(float, v, 2); ARRAY(float, p, 3);
    EACH {
        m[i] += 0.1f * (g[i] - m[i]);
        v[i] += 0.001f * (g[i] * g[i] - v[i]);
        p[i] -= 0.001f * m[i] / (sqrtf(v[i]) + 1e-8f);
    }
}

void momentum(long n, void **arrays) {
    ARRAY(float, g, 0); ARRAY(float, v, 1); ARRAY(float, p, 2);
    EACH {
        v[i] = 0.9f * v[i] + g[i];
        p[i] -= 0.01f * v[i];
    }
}

void huber(long n, void **arrays) {
    ARRAY(float, a, 0); ARRAY(float, b, 1); ARRAY(float, r, 2);
    EACH {
        float d = fabsf(a[i] - b[i]);
        r[i] = d <= 0.3f ? 0.5f * d * d : 0.3f * (d - 0.15f);
    }
}

void silu(long n, void **arrays) {
    ARRAY(float, a, 0); ARRAY(float, r, 1);
    EACH r[i] = a[i] / (1 + expf(-a[i]));
}

void gelu(long n, void **arrays) {
    ARRAY(float, x, 0); ARRAY(float, r, 1);
    EACH r[i] = 0.5f * x[i] * (1 + tanhf(0.7978846f * (x[i] + 0.044715f * x[i] * x[i] * x[i])));
}

void wave(long n, void **arrays) {
    ARRAY(float, amplitude, 0); ARRAY(float, phase, 1); ARRAY(float, r, 2);
    EACH r[i] = amplitude[i] * sinf(phase[i]);
}

void gamma_curve(long n, void **arrays) {
    ARRAY(float, level, 0); ARRAY(float, exponent, 1); ARRAY(float, r, 2);
    EACH r[i] = powf(level[i], exponent[i]);
}

static inline double normal(double x) {
    double t = 1 / (1 + 0.2316419 * fabs(x));
    double series = t * (0.319381530 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
    double tail = 0.3989422804014327 * exp(-0.5 * x * x) * series;
    return x < 0 ? tail : 1 - tail;
}

void black_scholes(long n, void **arrays) {
    ARRAY(double, spot, 0); ARRAY(double, strike, 1); ARRAY(double, years, 2); ARRAY(double, r, 3);
    const double rate = 0.03, volatility = 0.25;
    EACH {
        double spread = volatility * sqrt(years[i]);
        double d1 = (log(spot[i] / strike[i]) + (rate + volatility * volatility / 2) * years[i]) / spread;
        r[i] = spot[i] * normal(d1) - strike[i] * exp(-rate * years[i]) * normal(d1 - spread);
    }
}

void climate(long n, void **arrays) {
    ARRAY(float, t, 0); ARRAY(float, humidity, 1); ARRAY(float, wind, 2); ARRAY(float, pressure, 3);
    ARRAY(float, apparent, 4); ARRAY(float, relative, 5);
    EACH {
        float q = humidity[i] * 0.001f;
        float e = q * pressure[i] / (0.622f + 0.378f * q);
        apparent[i] = t[i] + 0.33f * e - 0.70f * wind[i] - 4.0f;
        relative[i] = fminf(100, 100 * e / (6.105f * expf(17.27f * t[i] / (237.7f + t[i]))));
    }
}

void grey(long n, void **arrays) {
    ARRAY(uint8_t, red, 0); ARRAY(uint8_t, green, 1); ARRAY(uint8_t, blue, 2); ARRAY(uint8_t, r, 3);
    EACH r[i] = (77 * red[i] + 150 * green[i] + 29 * blue[i]) >> 8;
}

void grey_interleaved(long n, void **arrays) {
    ARRAY(uint8_t, rgb, 0); ARRAY(uint8_t, r, 1);
    EACH r[i] = (77 * rgb[3 * i] + 150 * rgb[3 * i + 1] + 29 * rgb[3 * i + 2]) >> 8;
}

void brighten(long n, void **arrays) {
    ARRAY(uint8_t, a, 0); ARRAY(uint8_t, b, 1); ARRAY(uint8_t, r, 2);
    EACH {
        int sum = a[i] + b[i];
        r[i] = sum < 255 ? sum : 255;
    }
}

void distance(long n, void **arrays) {
    ARRAY(float, a, 0); ARRAY(float, b, 1); ARRAY(float, weight, 2); ARRAY(float, r, 3);
    float sum = 0;
    EACH sum += weight[i] * (a[i] - b[i]) * (a[i] - b[i]);
    *r = sum;
}

/* Updates the interior of a square grid, which holds the count of cells. */
void diffuse(long count, void **arrays) {
    long n = lround(sqrt(count)), width = n + 2;
    for (long row = 1; row <= n; row++) {
        const float *restrict u = (float *)arrays[0] + row * width + 1;
        float *restrict next = (float *)arrays[1] + row * width + 1;
        EACH next[i] = 0.6f * u[i] + 0.1f * (u[i - width] + u[i + width] + u[i - 1] + u[i + 1]);
    }
}

void mandelbrot(long n, void **arrays) {
    ARRAY(float, x, 0); ARRAY(float, y, 1); ARRAY(int, r, 2);
    EACH {
        float re = 0, im = 0;
        int steps = 0;
        for (; steps < 200 && re * re + im * im < 4; steps++) {
            float next = re * re - im * im + x[i];
            im = 2 * re * im + y[i];
            re = next;
        }
        r[i] = steps;
    }
}

void newton(long n, void **arrays) {
    ARRAY(double, a, 0); ARRAY(double, r, 1);
    EACH {
        double x = a[i], step;
        do {
            step = (x * x * x - a[i]) / (3 * x * x);
            x -= step;
        } while (fabs(step) > 1e-12 * x);
        r[i] = x;
    }
}

void haversine(long n, void **arrays) {
    ARRAY(double, lat1, 0); ARRAY(double, lon1, 1); ARRAY(double, lat2, 2); ARRAY(double, lon2, 3); ARRAY(double, r, 4);
    EACH {
        double north = sin((lat2[i] - lat1[i]) / 2), east = sin((lon2[i] - lon1[i]) / 2);
        double h = north * north + cos(lat1[i]) * cos(lat2[i]) * east * east;
        r[i] = 2 * 6371 * atan2(sqrt(h), sqrt(1 - h));
    }
}

void tone(long n, void **arrays) {
    ARRAY(float, level, 0); ARRAY(float, curve, 1); ARRAY(float, r, 2);
    EACH {
        float position = level[i] * 255;
        int below = (int)position;
        r[i] = curve[below] + (position - below) * (curve[below + 1] - curve[below]);
    }
}

void polynomial(long n, void **arrays) {
    ARRAY(float, x, 0); ARRAY(float, coefficients, 1); ARRAY(int, count, 2); ARRAY(float, r, 3);
    EACH {
        float sum = 0;
        for (int k = 0; k < *count; k++) sum = sum * x[i] + coefficients[k];
        r[i] = sum;
    }
}

void complex_map(long n, void **arrays) {
    ARRAY(double complex, z, 0); ARRAY(double complex, c, 1); ARRAY(double complex, r, 2);
    EACH r[i] = (z[i] * z[i] + c[i]) / (z[i] + z[i]);
}

typedef struct { float x, y, z; } vector3;

static inline float dot(vector3 a, vector3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

static inline vector3 normalize(vector3 a) {
    float length = sqrtf(dot(a, a));
    return (vector3){a.x / length, a.y / length, a.z / length};
}

void shade(long n, void **arrays) {
    ARRAY(vector3, normal, 0); ARRAY(vector3, colour, 1); ARRAY(vector3, lights, 2); ARRAY(vector3, r, 3);
    vector3 light = lights[0], halfway = normalize((vector3){light.x, light.y, light.z + 1});
    EACH {
        vector3 unit = normalize(normal[i]);
        float lit = 0.1f + fmaxf(dot(unit, light), 0), glint = fmaxf(dot(unit, halfway), 0);
        glint = glint * glint * glint * glint;
        r[i].x = colour[i].x * lit + glint;
        r[i].y = colour[i].y * lit + glint;
        r[i].z = colour[i].z * lit + glint;
    }
}

void hash(long n, void **arrays) {
    ARRAY(uint64_t, keys, 0); ARRAY(uint64_t, r, 1);
    EACH {
        uint64_t key = (keys[i] ^ keys[i] >> 30) * 0xBF58476D1CE4E5B9;
        key = (key ^ (key >> 27 | key << 37)) * 0x94D049BB133111EB;
        r[i] = key ^ key >> 31;
    }
}

void activation(long n, void **arrays) {
    ARRAY(_Float16, x, 0); ARRAY(_Float16, r, 1);
    EACH r[i] = (_Float16)((float)x[i] / (1 + expf(-(float)x[i])));
}
