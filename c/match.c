#include "match.h"

#include "amount.h"

#include <stdlib.h>
#include <string.h>

nestmatch_status nm_check_parity(size_t n, const nestmatch_options *options) {
  const bool may_stay = options->skip_odd || isfinite(options->skip_cost) || options->fix_amount;
  return n % 2 == 0 || may_stay ? NESTMATCH_OK : NESTMATCH_ODD_COUNT;
}

/* An nm_solver, whose context points to the scratch memory. */
static bool solve_whole(nm_problem *problem, const void *scratch, void *mate, nm_tally *tally) {
  const nm_points *points = &problem->points;
  *tally = nm_solve(problem, points->x, points->n, mate, *(void *const *)scratch, (nm_extras){0});
  return true;
}

typedef struct {
  const int32_t *by_place;
  const int32_t *order;
  int32_t *mate;
} unsorting;

static void unsort_mates(void *state, size_t start, size_t end) {
  const unsorting u = *(unsorting *)state;
  for (size_t k = start; k < end; k++) {
    u.mate[u.order[k]] = u.by_place[k] < 0 ? -1 : u.order[u.by_place[k]];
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
  const size_t n = points->n;
  int32_t *by_place = nm_allocate(n, sizeof *by_place);
  void *scratch = nm_solve_scratch(problem, n);
  nestmatch_status status = NESTMATCH_OK;
  if (!by_place || !scratch) {
    status = NESTMATCH_NO_MEMORY;
  } else if (problem->options.fix_amount) {
    status = nm_pair_amount(problem, solve_whole, &scratch, n / 2, by_place, report);
  } else {
    const nm_tally tally = nm_solve(problem, points->x, n, by_place, scratch, extras);
    report->cost = nm_cost_with_singles(problem, tally, n);
  }
  if (status == NESTMATCH_OK && n > 0 && !points->order) {
    memcpy(mate, by_place, n * sizeof *mate);
  } else if (status == NESTMATCH_OK && n > 0) {
    nm_in_blocks(unsort_mates, &(unsorting){by_place, points->order, mate}, 0, n);
    if (extras.potentials) {
      unsort_potentials(extras.potentials, points->order, n, scratch);
    }
  }
  free(by_place);
  free(scratch);
  return status;
}

nestmatch_status nm_match_input(nm_input input, const nestmatch_options *options, int32_t *mate,
                                double *potentials, nestmatch_report *report) {
  const size_t n = input.n;
  *report = (nestmatch_report){0};
  const nestmatch_options chosen = nm_options(options);
  if (n > nm_point_limit(&chosen)) {
    return NESTMATCH_TOO_MANY_POINTS;
  }
  if (potentials && chosen.fix_amount) {
    return NESTMATCH_BAD_OPTION;
  }
  if (potentials && chosen.period > 0 && n % 2 == 1) {
    return NESTMATCH_UNEVEN_CIRCLE;
  }
  nm_problem problem;
  nestmatch_status status = nm_problem_open(&problem, input, &chosen, report);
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

nestmatch_status nestmatch_match(const double *positions, size_t n,
                                 const nestmatch_options *options, int32_t *mate,
                                 double *potentials, nestmatch_report *report) {
  return nm_match_input((nm_input){positions, n, NULL}, options, mate, potentials, report);
}
