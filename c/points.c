#include "points.h"

#include "sort.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
  const double *values;
  bool holds;
} ascent;

static void check_ascent(void *state, size_t start, size_t end) {
  ascent *a = state;
  const double *values = a->values;
  size_t k = start;
  while (k < end && values[k] >= values[k - 1]) {
    k++;
  }
  a->holds &= k == end;
}

static bool finite_and_sorted(const double *values, size_t n) {
  ascent a = {values, n == 0 || (isfinite(values[0]) && isfinite(values[n - 1]))};
  nm_in_blocks(check_ascent, &a, 1, n);
  return a.holds;
}

typedef struct {
  const double *positions;
  double *x;
  double period;
} wrapping;

/* Into [-period / 2, period / 2). Each step is exact, which it would not be into [0, period). A
 * value that is not finite is kept, for the sort to report. */
static void wrap(void *state, size_t start, size_t end) {
  const wrapping w = *(wrapping *)state;
  for (size_t k = start; k < end; k++) {
    double rest = w.positions[k];
    if (fabs(rest) >= w.period && isfinite(rest)) {
      rest = fmod(rest, w.period);
    }
    w.x[k] = rest - w.period * ((2 * rest >= w.period) - (2 * rest < -w.period));
  }
}

static nestmatch_status wrap_and_sort(nm_points *points, nm_input input, double period,
                                      nestmatch_report *report) {
  const size_t n = input.n;
  points->storage = nm_allocate(n, sizeof *points->order + (input.room ? 0 : sizeof *input.room));
  if (!points->storage) {
    return NESTMATCH_NO_MEMORY;
  }
  double *x = input.room ? input.room : points->storage;
  points->x = x;
  points->order = input.room ? points->storage : (void *)(x + n);
  if (period > 0) {
    nm_in_blocks(wrap, &(wrapping){input.positions, x, period}, 0, n);
  }
  return nm_sort_checked(period > 0 ? x : input.positions, n, x, points->order, report);
}

nestmatch_status nm_points_prepare(nm_points *points, nm_input input, double period,
                                   nestmatch_report *report) {
  const size_t n = input.n;
  *points = (nm_points){.n = n, .x = input.positions};
  if (period > 0 || !finite_and_sorted(input.positions, n)) {
    const nestmatch_status status = wrap_and_sort(points, input, period, report);
    if (status != NESTMATCH_OK) {
      return status;
    }
  }
  if (n > 0 && !isfinite(points->x[n - 1] - points->x[0])) {
    return nm_fail(report, NESTMATCH_SPAN_OVERFLOW, 0, points->x[0], points->x[n - 1]);
  }
  return NESTMATCH_OK;
}

void nm_points_free(nm_points *points) {
  free(points->storage);
}
