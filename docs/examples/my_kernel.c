/* A native plugin in both number types: crossmul verify --plugin my_kernel.c --type both */
#include <stddef.h>

/* C = A·B, all row-major. The sizes are positive, and c holds zeros. */
#define MULTIPLY(name, real)                                                          \
  void name(int m, int k, int n, const real *a, const real *b, real *restrict c) {    \
    for (size_t i = 0; i < (size_t)m; i++)                                            \
      for (size_t p = 0; p < (size_t)k; p++) {                                        \
        real factor = a[i * k + p];                                                   \
        for (size_t j = 0; j < (size_t)n; j++) c[i * n + j] += factor * b[p * n + j]; \
      }                                                                               \
  }

MULTIPLY(crossmul_multiply, double)
MULTIPLY(crossmul_multiply_f32, float)
