#include "points.h"

#include "sort.h"

#include <math.h>
#include <stdlib.h>

static bool is_sorted(const double *values, size_t n) {
  for (size_t k = 1; k < n; k++) {
    if (values[k] < values[k - 1]) {
      return false;
    }
  }
  return true;
}

/* Into [-period / 2, period / 2). Each step is exact, which it would not be into [0, period). */
static double wrap(double position, double period) {
  const double rest = fabs(position) < period ? position : fmod(position, period);
  if (2 * rest >= period) {
    return rest - period;
  }
  return 2 * rest < -period ? rest + period : rest;
}

static bool sort_into(nm_points *points, const double *values) {
  const size_t n = points->n;
  points->storage = nm_allocate(n, sizeof(double) + sizeof(int32_t));
  if (!points->storage) {
    return false;
  }
  points->x = points->storage;
  points->order = (int32_t *)(points->storage + n);
  return nm_sort(values, n, points->storage, points->order);
}

static bool wrap_and_sort(nm_points *points, const double *positions, double period) {
  double *wrapped = nm_allocate(points->n, sizeof *wrapped);
  if (!wrapped) {
    return false;
  }
  for (size_t k = 0; k < points->n; k++) {
    wrapped[k] = wrap(positions[k], period);
  }
  const bool sorted = sort_into(points, wrapped);
  free(wrapped);
  return sorted;
}

nestmatch_status nm_points_prepare(nm_points *points, const double *positions, size_t n,
                                   double period, nestmatch_report *report) {
  *points = (nm_points){.n = n, .x = positions};
  for (size_t k = 0; k < n; k++) {
    if (!isfinite(positions[k])) {
      return nm_fail(report, NESTMATCH_BAD_POSITION, k, positions[k], 0);
    }
  }
  const bool ready = period > 0 ? wrap_and_sort(points, positions, period)
                                : is_sorted(positions, n) || sort_into(points, positions);
  if (!ready) {
    return NESTMATCH_NO_MEMORY;
  }
  if (n > 0 && !isfinite(points->x[n - 1] - points->x[0])) {
    return nm_fail(report, NESTMATCH_SPAN_OVERFLOW, 0, points->x[0], points->x[n - 1]);
  }
  return NESTMATCH_OK;
}

void nm_points_free(nm_points *points) {
  free(points->storage);
}
