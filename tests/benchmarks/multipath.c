/* P.530-12 multipath as a compiler with vector maths can do it: the limit for the benchmark.
   It makes no checks, and computes both branches so that the loop vectorises. */
#include <math.h>

void multipath(long n, const double *restrict fade, const double *restrict d,
               const double *restrict f, const double *restrict h_e, const double *restrict h_r,
               const double *restrict dn1, const double *restrict s_a, double *restrict out) {
    for (long i = 0; i < n; i++) {
        double a = fade[i];
        double ln_p0 = M_LN10 * (-3.9 - 0.003 * dn1[i] + 0.032 * f[i] - 0.00085 * fmin(h_e[i], h_r[i]))
                       - 0.42 * log(fmax(s_a[i], 1)) + 3.2 * log(d[i])
                       - 0.97 * log(1 + fabs(h_r[i] - h_e[i]) / d[i]);
        double a_t = 25 + 1.2 / M_LN10 * ln_p0;
        double p_t = exp(ln_p0 - M_LN10 / 10 * a_t);
        double q = -20 / M_LN10 * log(-log(1 - p_t / 100)) / a_t;
        double v_t = exp(-M_LN10 / 20 * a_t), v = exp(-M_LN10 / 20 * a);
        double q_t = (q - 2) / ((1 + 0.3 * v_t) * exp(-0.016 * M_LN10 * a_t)) - 4.3 * (v_t + a_t / 800);
        double q_a = 2 + (1 + 0.3 * v) * exp(-0.016 * M_LN10 * a) * (q_t + 4.3 * (v + a / 800));
        double shallow = 100 * (1 - exp(-exp(-M_LN10 / 20 * q_a * a)));
        double deep = exp(ln_p0 - M_LN10 / 10 * a);
        out[i] = a >= a_t ? deep : shallow;
    }
}
