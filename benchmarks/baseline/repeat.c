/* Times the baseline on short series, for which its own clock is too coarse.
 *
 *   ./repeat FILE LENGTH EPSILON
 *
 * Cuts FILE into samples of LENGTH rows, tests each at lag 1 in both directions, and prints the
 * median seconds per sample and the sum of all the statistics.
 */
#define main direct_main
#include "direct.c"
#undef main

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int argc, char **argv) {
  FILE *file = argc == 4 ? fopen(argv[1], "r") : NULL;
  if (!file) return fprintf(stderr, "usage: repeat FILE LENGTH EPSILON\n"), 2;
  enum { MOST = 1000 };
  int length = atoi(argv[2]), samples = 0, row = 0;
  double *x = malloc(length * sizeof(double)), *y = malloc(length * sizeof(double));
  double seconds[MOST], total = 0;
  while (samples < MOST && fscanf(file, "%lf %lf", &x[row], &y[row]) == 2) {
    if (++row < length) continue;
    row = 0;
    clock_t start = clock();
    standardise(x, length);
    standardise(y, length);
    for (int k = 0; k < 2; k++) {
      double hj, dp;
      test(k ? y : x, k ? x : y, length, 1, atof(argv[3]), &hj, &dp);
      total += hj + dp;
    }
    seconds[samples++] = (double)(clock() - start) / CLOCKS_PER_SEC;
  }
  qsort(seconds, samples, sizeof(double), ascending);
  printf("%.9f %.12f\n", seconds[samples / 2], total);
  return 0;
}
