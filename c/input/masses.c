#include "masses.h"

#include "../base/arithmetic.h"
#include "../base/memory.h"

static double given_mass(const nm_given_masses *given, size_t index) {
  const size_t side = index >= given->a_count;
  return given->of[side] ? given->of[side][index - side * given->a_count] : 1;
}

nestmatch_status nm_check_masses(const double *masses, size_t n, size_t first_index,
                                 nestmatch_report *report) {
  for (size_t k = 0; masses && k < n; k++) {
    if (!(masses[k] >= 0 && isfinite(masses[k]))) {
      return nm_fail(report, NESTMATCH_BAD_MASS, first_index + k, masses[k], 0);
    }
  }
  return NESTMATCH_OK;
}

double nm_side_total(const double *mass, size_t n, double sign) {
  nm_sum total = {0, 0};
  for (size_t k = 0; k < n; k++) {
    /* max(sign * mass, 0), with no branch. The sides alternate unpredictably, and a branch makes
     * the transport of samples take 5% longer. */
    total = nm_add(total, (fabs(mass[k]) + sign * mass[k]) / 2);
  }
  return nm_total(total);
}

static void divide(double *mass, size_t n, const double unit[2]) {
  for (size_t k = 0; k < n; k++) {
    mass[k] /= unit[mass[k] < 0];
  }
}

/* The relative error that a total may carry. Masses that the caller divided by a plain sum also
 * carry the error of that sum, which grows with the count. */
static double error_of_total(double precision, size_t n) {
  return 8 * precision + DBL_EPSILON * (double)n;
}

nestmatch_status nm_total_masses(double *mass, size_t n, size_t sides, bool normalize,
                                 double total[2], nestmatch_report *report) {
  for (size_t side = 0; side < sides; side++) {
    total[side] = nm_side_total(mass, n, side == 0 ? 1 : -1);
    if (!(total[side] <= DBL_MAX / 4)) {
      return NESTMATCH_MASS_OVERFLOW;
    }
    if (normalize && total[side] == 0) {
      return nm_fail(report, NESTMATCH_NO_MASS, side, 0, 0);
    }
  }
  if (normalize) {
    divide(mass, n, total);
    total[0] = total[1] = 1;
  }
  return NESTMATCH_OK;
}

bool nm_reconcile_totals(double total[2], size_t n, double precision,
                         const nestmatch_options *options, double *b_unit) {
  const bool may_stay = options->skip_excess || isfinite(options->skip_cost) || options->fix_amount;
  if (total[0] == total[1] || (may_stay && options->period == 0)) {
    return true;
  }
  if (fabs(total[0] - total[1]) > error_of_total(precision, n) * nm_max(total[0], total[1])) {
    return may_stay;
  }
  *b_unit = total[1] / total[0];
  total[1] = total[0];
  return true;
}

/* Scales one group's n masses as the options ask, and gives their totals afterwards. */
static nestmatch_status balance_group(double *mass, size_t n, double precision,
                                      const nestmatch_options *options, double total[2],
                                      nestmatch_report *report) {
  const nestmatch_status status = nm_total_masses(mass, n, 2, options->normalize, total, report);
  if (status != NESTMATCH_OK) {
    return status;
  }
  double unit[2] = {1, 1};
  if (!nm_reconcile_totals(total, n, precision, options, &unit[1])) {
    return nm_fail(report, NESTMATCH_UNEQUAL_TOTALS, 0, total[0], total[1]);
  }
  if (unit[1] != 1) {
    divide(mass, n, unit);
  }
  return NESTMATCH_OK;
}

nestmatch_status nm_masses_prepare(nm_masses *masses, const nm_given_masses *given,
                                   const nm_points *points, const nestmatch_options *options,
                                   nestmatch_report *report) {
  masses->storage = NM_ALLOCATE_ARRAYS(NM_ARRAY(masses->mass, points->n),
                                       NM_ARRAY(masses->balanced, points->group_count));
  if (!masses->storage) {
    return NESTMATCH_NO_MEMORY;
  }
  const size_t a_count = given->a_count;
  if (nm_check_masses(given->of[0], a_count, 0, report) != NESTMATCH_OK ||
      nm_check_masses(given->of[1], points->n - a_count, a_count, report) != NESTMATCH_OK) {
    return NESTMATCH_BAD_MASS;
  }
  for (size_t k = 0; k < points->n; k++) {
    const size_t index = (size_t)nm_index_at(points, k);
    masses->mass[k] = given_mass(given, index) * (1 - 2 * (index >= given->a_count));
  }
  nm_sum movable = {0, 0};
  for (size_t group = 0; group < points->group_count; group++) {
    const size_t start = nm_group_start(points, group);
    const size_t n = nm_group_start(points, group + 1) - start;
    double total[2];
    const nestmatch_status status =
        balance_group(masses->mass + start, n, given->precision, options, total, report);
    if (status != NESTMATCH_OK) {
      nm_name_group(report, options, points, start);
      return status;
    }
    masses->balanced[group] = total[0] == total[1];
    movable = nm_add(movable, nm_min(total[0], total[1]));
  }
  const double most = nm_total(movable);
  const double allowed = most + error_of_total(given->precision, points->n) * most;
  if (options->fix_amount && !(options->amount >= 0 && options->amount <= allowed)) {
    return nm_fail(report, NESTMATCH_BAD_AMOUNT, 0, options->amount, most);
  }
  return NESTMATCH_OK;
}
