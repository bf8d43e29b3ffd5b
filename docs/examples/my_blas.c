/*
 * The Fortran BLAS interface, to be built as a shared library:
 *   cc -O2 -shared -fPIC -o libmy_blas.so my_blas.c
 *   crossmul verify --plugin libmy_blas.so
 */
#include <stddef.h>

/* Returns entry (i, j) of a column-major matrix, or of its transpose. */
static double entry(char trans, const double *x, size_t ld, size_t i, size_t j) {
  return trans == 'N' || trans == 'n' ? x[i + j * ld] : x[j + i * ld];
}

/* C = alpha·op(A)·op(B) + beta·C. */
void dgemm_(const char *transa, const char *transb, const int *m, const int *n, const int *k,
            const double *alpha, const double *a, const int *lda, const double *b, const int *ldb,
            const double *beta, double *c, const int *ldc) {
  for (int j = 0; j < *n; j++)
    for (int i = 0; i < *m; i++) {
      double sum = 0;
      for (int p = 0; p < *k; p++) sum += entry(*transa, a, *lda, i, p) * entry(*transb, b, *ldb, p, j);
      double *cell = &c[i + (size_t)j * *ldc];
      *cell = *beta == 0 ? *alpha * sum : *alpha * sum + *beta * *cell;
    }
}
