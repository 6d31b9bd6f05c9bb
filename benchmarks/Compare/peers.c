/* The formulas of Formulas.cs as plain loops. Each takes a count and its arrays, inputs first. */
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
