#include "match.h"

#include <stdlib.h>
#include <string.h>

nestmatch_status nm_check_parity(size_t n, const nestmatch_options *options) {
  if (n % 2 == 0) {
    return NESTMATCH_OK;
  }
  if (options->period > 0) {
    return NESTMATCH_UNEVEN_CIRCLE;
  }
  return options->skip_odd || isfinite(options->skip_cost) ? NESTMATCH_OK : NESTMATCH_ODD_COUNT;
}

static void unsort_mates(int32_t *mate, const int32_t *order, size_t n, int32_t *by_place) {
  memcpy(by_place, mate, n * sizeof *mate);
  for (size_t k = 0; k < n; k++) {
    mate[order[k]] = by_place[k] < 0 ? -1 : order[by_place[k]];
  }
}

static void unsort_potentials(double *u, const int32_t *order, size_t n, double *by_place) {
  memcpy(by_place, u, n * sizeof *u);
  for (size_t k = 0; k < n; k++) {
    u[order[k]] = by_place[k];
  }
}

nestmatch_status nm_match(nm_problem *problem, int32_t *mate, nm_extras extras,
                          nestmatch_report *report) {
  const nm_points *points = &problem->points;
  void *scratch = nm_solve_scratch(problem, points->n);
  if (!scratch) {
    return NESTMATCH_NO_MEMORY;
  }
  report->cost = nm_solve(problem, points->x, points->n, mate, scratch, extras);
  if (points->order && points->n > 0) {
    unsort_mates(mate, points->order, points->n, scratch);
    if (extras.potentials) {
      unsort_potentials(extras.potentials, points->order, points->n, scratch);
    }
  }
  free(scratch);
  return NESTMATCH_OK;
}

nestmatch_status nestmatch_match(const double *positions, size_t n,
                                 const nestmatch_options *options, int32_t *mate,
                                 double *potentials, nestmatch_report *report) {
  *report = (nestmatch_report){0};
  const nestmatch_options chosen = nm_options(options);
  if (n > nm_point_limit(&chosen)) {
    return NESTMATCH_TOO_MANY_POINTS;
  }
  nm_problem problem;
  nestmatch_status status = nm_problem_open(&problem, positions, n, &chosen, report);
  if (status == NESTMATCH_OK) {
    status = nm_check_parity(n, &chosen);
  }
  if (status == NESTMATCH_OK) {
    nm_extras extras = {0};
    extras.potentials = potentials;
    status = nm_match(&problem, mate, extras, report);
  }
  return nm_problem_close(&problem, status, report);
}
