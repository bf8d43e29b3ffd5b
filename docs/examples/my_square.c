/* A kernel as university courses set it: crossmul verify --plugin my_square.c */
#include <stddef.h>

/* C += A·B, all n×n and column-major. */
void square_dgemm(int n, double *a, double *b, double *c) {
  size_t size = n;
  for (size_t j = 0; j < size; j++)
    for (size_t p = 0; p < size; p++) {
      double factor = b[p + j * size];
      for (size_t i = 0; i < size; i++) c[i + j * size] += a[i + p * size] * factor;
    }
}
