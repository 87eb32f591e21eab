/* Two sets: each chain of levels.c, solved alone. */
#include "amount.h"
#include "levels.h"
#include "solve.h"
#include "transport.h"

#include <stdlib.h>

static nm_tally solve_level(nm_problem *problem, const nm_levels *levels, size_t c,
                            const nm_workspace *work, int32_t *mate) {
  const size_t start = levels->starts[c];
  const size_t n = levels->starts[c + 1] - start;
  const int32_t *members = levels->members + start;
  for (size_t k = 0; k < n; k++) {
    work->x[k] = problem->points.x[members[k]];
  }
  const nm_extras extras = {.turn = levels->turn ? levels->turn + start : NULL};
  const nm_tally tally = nm_solve(problem, work->x, n, work->mate, work->scratch, extras);
  for (size_t k = 0; k < n; k++) {
    mate[members[k]] = work->mate[k] < 0 ? -1 : members[work->mate[k]];
  }
  return tally;
}

/* An nm_solver, whose context is the count of a. The mates are by place in sorted order. */
static bool solve_levels(nm_problem *problem, const void *a_count, void *mate, nm_tally *tally) {
  nm_levels levels;
  nm_workspace work = {0};
  const bool ready = nm_group_by_level(problem, *(const size_t *)a_count, &levels) &&
                     nm_workspace_open(&work, problem, levels.longest);
  nm_sum cost = {0, 0};
  double pairs = 0;
  for (size_t c = 0; ready && c < levels.count; c++) {
    const nm_tally level = solve_level(problem, &levels, c, &work, mate);
    cost = nm_add(cost, level.cost);
    pairs += level.amount;
  }
  *tally = (nm_tally){pairs, nm_total(cost)};
  nm_workspace_close(&work);
  free(levels.members);
  return ready;
}

/* Points of b write to a spare entry, which spares a branch that cannot be predicted. */
static void unsort_mates(const nm_points *points, size_t a_count, const int32_t *by_place,
                         int32_t *mate) {
  int32_t spare = 0;
  int32_t *const targets[] = {&spare, mate};
  for (size_t k = 0; k < points->n; k++) {
    const size_t index = (size_t)nm_index_at(points, k);
    const size_t in_a = index < a_count;
    targets[in_a][in_a * index] =
        by_place[k] < 0 ? -1 : nm_index_at(points, (size_t)by_place[k]) - (int32_t)a_count;
  }
}

static nestmatch_status assign(nm_problem *problem, size_t a_count, int32_t *mate,
                               nestmatch_report *report) {
  const size_t n = problem->points.n;
  int32_t *by_place = nm_allocate(n, sizeof *by_place);
  nestmatch_status status = NESTMATCH_NO_MEMORY;
  nm_tally tally;
  if (by_place && problem->options.fix_amount) {
    const size_t most = a_count < n - a_count ? a_count : n - a_count;
    status = nm_pair_amount(problem, solve_levels, &a_count, most, by_place, report);
  } else if (by_place && solve_levels(problem, &a_count, by_place, &tally)) {
    report->cost = nm_cost_with_singles(problem, tally, n);
    status = NESTMATCH_OK;
  }
  if (status == NESTMATCH_OK) {
    unsort_mates(&problem->points, a_count, by_place, mate);
  }
  free(by_place);
  return status;
}

nestmatch_status nestmatch_assign_certified(const double *a, size_t a_count, const double *b,
                                            size_t b_count, const nestmatch_options *options,
                                            int32_t *mate, double *potentials,
                                            nestmatch_report *report) {
  *report = (nestmatch_report){0};
  const nestmatch_options chosen = nm_options(options);
  const bool by_transport = potentials && chosen.method == NESTMATCH_SWEEP;
  const size_t limit = by_transport ? NESTMATCH_MAX_TRANSPORT_POINTS : nm_point_limit(&chosen);
  if (a_count > limit || b_count > limit - a_count) {
    return NESTMATCH_TOO_MANY_POINTS;
  }
  if (potentials && chosen.fix_amount) {
    return NESTMATCH_BAD_OPTION;
  }
  if (potentials && chosen.period > 0 && a_count != b_count) {
    return NESTMATCH_UNEVEN_CIRCLE;
  }
  nm_problem problem;
  nestmatch_status status = nm_problem_open_two(&problem, a, a_count, b, b_count, &chosen, report);
  if (status == NESTMATCH_OK) {
    status = assign(&problem, a_count, mate, report);
  }
  if (status == NESTMATCH_OK && potentials) {
    /* The potentials of the same points with masses of 1 prove any optimum. */
    const nm_masses ones = {.unit = {1, 1}, .a_count = a_count, .balanced = a_count == b_count};
    status = nm_transport(&problem, &ones, NULL, potentials, report);
  }
  return nm_problem_close(&problem, status, report);
}

nestmatch_status nestmatch_assign(const double *a, size_t a_count, const double *b, size_t b_count,
                                  const nestmatch_options *options, int32_t *mate,
                                  nestmatch_report *report) {
  return nestmatch_assign_certified(a, a_count, b, b_count, options, mate, NULL, report);
}
