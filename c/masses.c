#include "masses.h"

#include <float.h>
#include <math.h>

static nestmatch_status add_up(const nestmatch_measure *side, size_t first_index, double *total,
                               nestmatch_report *report) {
  nm_sum sum = {0, 0};
  for (size_t k = 0; k < side->count; k++) {
    const double mass = side->masses ? side->masses[k] : 1;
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
                                 const nestmatch_options *options, nestmatch_report *report) {
  *masses = (nm_masses){.given = {a->masses, b->masses}, .unit = {1, 1}, .a_count = a->count};
  double total[2];
  nestmatch_status status = add_up(a, 0, &total[0], report);
  if (status == NESTMATCH_OK) {
    status = add_up(b, a->count, &total[1], report);
  }
  if (status != NESTMATCH_OK) {
    return status;
  }
  if (options->normalize) {
    for (size_t side = 0; side < 2; side++) {
      if (total[side] == 0) {
        return nm_fail(report, NESTMATCH_NO_MASS, side, 0, 0);
      }
      masses->unit[side] = total[side];
      total[side] = 1;
    }
  }
  const bool may_stay = options->skip_excess || isfinite(options->skip_cost) || options->fix_amount;
  masses->balanced = total[0] == total[1] || !may_stay || options->period > 0;
  /* Masses that were divided by a plain sum also carry its error, which grows with the count. */
  const double error = 8 * precision + DBL_EPSILON * (double)(a->count + b->count);
  if (masses->balanced && total[0] != total[1]) {
    if (fabs(total[0] - total[1]) > error * nm_max(total[0], total[1])) {
      return nm_fail(report, NESTMATCH_UNEQUAL_TOTALS, 0, total[0], total[1]);
    }
    masses->unit[1] = total[1] / total[0];
    total[1] = total[0];
  }
  const double most = nm_min(total[0], total[1]);
  if (options->fix_amount && !(options->amount >= 0 && options->amount <= most + error * most)) {
    return nm_fail(report, NESTMATCH_BAD_AMOUNT, 0, options->amount, most);
  }
  return NESTMATCH_OK;
}

void nm_masses_signed(const nm_masses *masses, size_t n, double *rise) {
  for (size_t k = 0; k < n; k++) {
    const size_t side = k >= masses->a_count;
    const double *given = masses->given[side];
    const double mass = (given ? given[k - side * masses->a_count] : 1) / masses->unit[side];
    rise[k] = side == 0 ? mass : -mass;
  }
}
