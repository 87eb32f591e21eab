#include "masses.h"

#include <float.h>
#include <math.h>

static nestmatch_status add_up(const nestmatch_measure *side, size_t first_index, double *total,
                               nestmatch_report *report) {
  nm_sum sum = {0, 0};
  for (size_t k = 0; k < side->count; k++) {
    const double mass = side->masses[k];
    if (!(mass >= 0 && isfinite(mass))) {
      return nm_fail(report, NESTMATCH_BAD_MASS, first_index + k, mass, 0);
    }
    sum = nm_add(sum, mass);
  }
  *total = nm_total(sum);
  return *total <= DBL_MAX / 4 ? NESTMATCH_OK : NESTMATCH_MASS_OVERFLOW;
}

nestmatch_status nm_masses_check(nm_masses *masses, const nestmatch_measure *a,
                                 const nestmatch_measure *b, double precision,
                                 nestmatch_report *report) {
  double a_total = 0;
  double b_total = 0;
  nestmatch_status status = add_up(a, 0, &a_total, report);
  if (status == NESTMATCH_OK) {
    status = add_up(b, a->count, &b_total, report);
  }
  if (status != NESTMATCH_OK) {
    return status;
  }
  const double total = nm_max(a_total, b_total);
  const double excess = fabs(a_total - b_total);
  /* Masses that were divided by a plainly added sum also carry its error, which grows with count.
   */
  if (excess > (8 * precision + DBL_EPSILON * (double)(a->count + b->count)) * total) {
    return nm_fail(report, NESTMATCH_UNEQUAL_TOTALS, 0, a_total, b_total);
  }
  /* Floats whose totals agree to the last bit of a double are taken to be exact. */
  const double error = excess > 0 ? precision : DBL_EPSILON;
  *masses = (nm_masses){a, b, excess > 0 ? a_total / b_total : 1, 2 * (error * total + excess)};
  return NESTMATCH_OK;
}

double *nm_masses_signed(const nm_masses *masses, const nm_points *points) {
  double *rise = nm_allocate(points->n, sizeof *rise);
  const size_t a_count = masses->a->count;
  for (size_t k = 0; rise && k < points->n; k++) {
    const size_t index = (size_t)nm_index_at(points, k);
    rise[k] = index < a_count ? masses->a->masses[index]
                              : -masses->b_scale * masses->b->masses[index - a_count];
  }
  return rise;
}
