#include "groups.h"

#include "../base/memory.h"
#include "odd_circle.h"

/* nm_solve, with the potentials of any chain. Returns false when memory runs out. */
static bool solve_and_prove(const nm_workspace *work, const double *x, const int32_t *turn,
                            size_t n, nm_request request, int32_t *mate, nm_tally *tally) {
  const bool odd_circle = request.potentials && work->cost->period > 0 && n % 2 == 1;
  nm_request first = request;
  first.potentials = odd_circle ? NULL : request.potentials;
  *tally = nm_solve(work, x, turn, n, first, mate);
  return !odd_circle || nm_prove_odd_circle(work, x, n, mate, *tally, request);
}

bool nm_solve_groups(nm_problem *problem, const nm_points *chains, nm_request request,
                     int32_t *mate, nm_tally *tally) {
  nm_workspace work;
  if (!nm_workspace_open(&work, problem, nm_largest_group(chains) + 1)) {
    return false;
  }
  nm_sum cost = {0, 0};
  double pairs = 0;
  bool done = true;
  for (size_t group = 0; done && group < chains->group_count && chains->n > 0; group++) {
    const size_t start = nm_group_start(chains, group);
    const size_t n = nm_group_start(chains, group + 1) - start;
    const int32_t *turn = nm_is_unrolled(chains, start) ? chains->turn + start : NULL;
    nm_tally chain;
    done = solve_and_prove(&work, chains->x + start, turn, n, request, mate + start, &chain);
    for (size_t k = start; start > 0 && k < start + n; k++) {
      mate[k] += mate[k] < 0 ? 0 : (int32_t)start;
    }
    if (request.potentials) {
      request.potentials += n;
    }
    cost = nm_add(cost, chain.cost);
    pairs += chain.amount;
  }
  *tally = (nm_tally){pairs, nm_total(cost)};
  free(work.storage);
  return done;
}
