/* The peers of bench/kernels.ts. Each prints the seconds of one call, from its fastest batch. */
#include <fftw3.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void eliminate(double *restrict own, const double *near, const double *far, double a,
                      double b, double scale, int columns) {
  for (int k = 0; k < columns; k++) own[k] = scale * (own[k] - a * near[k] - b * far[k]);
}

/* Five diagonals, with the same LU factors for every column. Two rows of zeros lie at each end. */
static void solve(const double *lu, double *values, int rows, int columns) {
  double *row = values + 2 * columns;
  for (int i = 0; i < rows; i++, row += columns, lu += 5)
    eliminate(row, row - columns, row - 2 * columns, lu[1], lu[0], 1, columns);
  for (int i = 0; i < rows; i++) {
    row -= columns, lu -= 5;
    eliminate(row, row + columns, row + 2 * columns, lu[3], lu[4], lu[2], columns);
  }
}

/* Arguments: batches, calls in a batch, and then "fft SIZE" or "solve ROWS COLUMNS". */
int main(int count, char **words) {
  int batches = atoi(words[1]), calls = atoi(words[2]), size = atoi(words[4]);
  int columns = count > 5 ? atoi(words[5]) : 2;
  size_t doubles = (size_t)(size + 4) * columns;
  double *values = fftw_alloc_real(doubles), *lu = fftw_alloc_real(5 * size);
  fftw_plan plan = strcmp(words[3], "fft")
                       ? NULL
                       : fftw_plan_dft_1d(size, (fftw_complex *)values, fftw_alloc_complex(size),
                                          FFTW_FORWARD, FFTW_MEASURE);
  memset(values, 0, doubles * sizeof(double));
  for (int k = 0; k < 5 * size; k++) lu[k] = 0.25;
  double least = 1e9;
  for (int batch = 0; batch < batches; batch++) {
    double start = now();
    for (int call = 0; call < calls; call++)
      if (plan) fftw_execute(plan);
      else solve(lu, values, size, columns);
    double taken = now() - start;
    if (taken < least) least = taken;
  }
  printf("%g\n", least / calls);
}
