/* Two sets. Walk the merged points, up one at each point of a and down one at each point of b. Some
 * optimum pairs only points that cross the same level, and those alternate between the sets, so
 * each level is a chain of the plain problem. */
#include "solve.h"
#include "transport.h"

#include <stdlib.h>
#include <string.h>

/* The places in sorted order, grouped by level: chain c is members[starts[c]] up to the next. */
typedef struct {
  int32_t *members;
  uint32_t *starts;
  size_t count;
  size_t longest;
} chains;

static bool in_a(const nm_points *points, size_t place, size_t a_count) {
  return (size_t)nm_index_at(points, place) < a_count;
}

static bool group_by_level(const nm_points *points, size_t a_count, chains *all) {
  ptrdiff_t level = 0;
  ptrdiff_t lowest = 0;
  ptrdiff_t highest = 0;
  for (size_t k = 0; k < points->n; k++) {
    level += 2 * (ptrdiff_t)in_a(points, k, a_count) - 1;
    lowest = level < lowest ? level : lowest;
    highest = level > highest ? level : highest;
  }
  all->count = (size_t)(highest - lowest);
  all->members = nm_allocate(points->n + all->count + 2, sizeof *all->members);
  if (!all->members) {
    return false;
  }
  uint32_t *starts = all->starts = (uint32_t *)(all->members + points->n);
  memset(starts, 0, (all->count + 2) * sizeof *starts);
  /* Counts go two entries late, so that the sums are one late, and filling leaves them in place. */
  for (size_t k = 0, at = (size_t)-lowest; k < points->n; k++) {
    const size_t up = in_a(points, k, a_count);
    starts[at + up + 1]++;
    at += 2 * up - 1;
  }
  for (size_t c = 2; c < all->count + 2; c++) {
    all->longest = starts[c] > all->longest ? starts[c] : all->longest;
    starts[c] += starts[c - 1];
  }
  for (size_t k = 0, at = (size_t)-lowest; k < points->n; k++) {
    const size_t up = in_a(points, k, a_count);
    all->members[starts[at + up]++] = (int32_t)k;
    at += 2 * up - 1;
  }
  return true;
}

static double solve_chain(nm_problem *problem, const int32_t *members, size_t n,
                          const nm_workspace *work, size_t a_count, int32_t *mate) {
  const nm_points *points = &problem->points;
  const double cost = nm_solve_members(problem, members, n, work);
  for (size_t k = in_a(points, (size_t)members[0], a_count) ? 0 : 1; k < n; k += 2) {
    const int32_t other = work->mate[k];
    mate[nm_index_at(points, (size_t)members[k])] =
        other < 0 ? -1 : nm_index_at(points, (size_t)members[other]) - (int32_t)a_count;
  }
  return cost;
}

static nestmatch_status assign(nm_problem *problem, size_t a_count, int32_t *mate,
                               nestmatch_report *report) {
  chains all = {0};
  nm_workspace work = {0};
  const bool ready = group_by_level(&problem->points, a_count, &all) &&
                     nm_workspace_open(&work, problem, all.longest);
  nm_sum total = {0, 0};
  for (size_t c = 0; ready && c < all.count; c++) {
    const size_t n = all.starts[c + 1] - all.starts[c];
    total =
        nm_add(total, solve_chain(problem, all.members + all.starts[c], n, &work, a_count, mate));
  }
  report->cost = nm_total(total);
  nm_workspace_close(&work);
  free(all.members);
  return ready ? NESTMATCH_OK : NESTMATCH_NO_MEMORY;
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
  if (chosen.period > 0 && a_count != b_count) {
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
