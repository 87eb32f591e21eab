/* A given number of pairs. Where two matchings differ, their arcs alternate along paths. If both
 * are optimal at one price, so is the matching that comes of switching any of those paths. */
#include "../base/memory.h"
#include "../chain/groups.h"
#include "amount.h"

typedef struct {
  nm_search search; /* first, so that a pointer to it is a pointer to the whole */
  bool *chosen;
} pair_search;

/* The solution is each place's mate, or -1.
 *
 * Rounding errors are proportional to the price, so a price far above the cost of all the pairs
 * could blur the choice among them. A price equal to that cost makes as many pairs, so in that case
 * the chains are solved again with it. */
static bool solve_pairs_at(nm_search *search, nm_optimum *optimum) {
  nm_request request = {.skip_cost = optimum->skip_cost};
  nm_tally *tally = &optimum->tally;
  while (nm_solve_groups(search->problem, &search->active, request, optimum->solution, tally)) {
    if (!(tally->cost > 0 && request.skip_cost > 1024 * tally->cost &&
          isfinite(request.skip_cost))) {
      return true;
    }
    request.skip_cost = tally->cost;
  }
  return false;
}

/* The far end of the path that starts with a point that only `high` pairs, if that end is another
 * such point, or else -1. Switching such a path makes one more pair. */
static int32_t path_end(const int32_t *low, const int32_t *high, int32_t start) {
  int32_t end = high[start];
  while (end >= 0 && low[end] >= 0) {
    end = high[low[end]];
  }
  return end;
}

/* A piece is a run of arcs of `high`, up to a point that it leaves unpaired or the end of the
 * chain. It may be empty. */
static size_t end_of_piece(const int32_t *high, size_t first, size_t chain_end) {
  size_t k = first;
  while (k < chain_end && high[k] > (int32_t)k) {
    k = (size_t)high[k] + 1;
  }
  return k;
}

/* The points that are unpaired in both optima, and have been kept since the last active piece. */
typedef struct {
  size_t count; /* 0, 1 or 2 */
  size_t latest;
} separators;

/* One such point is enough to part two active pieces. But points are dropped only in twos, so that
 * two sets still alternate: a third is dropped together with the second. */
static separators mark_separator(bool *keep, separators kept, size_t place) {
  if (kept.count == 2) {
    keep[kept.latest] = false;
    keep[place] = false;
    return (separators){.count = 1};
  }
  keep[place] = true;
  return (separators){.count = kept.count + 1, .latest = place};
}

/* Marks the points of one chain that must stay active: the pieces in which the two optima differ,
 * and enough unpaired points to part them. */
static void mark_chain(const nm_search *search, size_t start, size_t end) {
  const int32_t *low = search->low.solution;
  const int32_t *high = search->high.solution;
  const bool circle = search->problem->cost.period > 0 && !nm_is_unrolled(&search->active, start);
  separators kept = {0};
  for (size_t first = start; first < end;) {
    const size_t single = end_of_piece(high, first, end);
    const size_t length = single - first;
    /* On a circle, the pieces at the two ends of the chain are parts of one. */
    const bool crosses_seam = circle && (first == start) != (single == end);
    const bool active =
        crosses_seam || memcmp(low + first, high + first, length * sizeof *low) != 0;
    memset(search->keep + first, active, length);
    if (single == end) {
      return;
    }
    if (active) {
      kept.count = 0;
    }
    if (low[single] < 0) {
      kept = mark_separator(search->keep, kept, single);
    } else { /* a tie made `low` pair it */
      search->keep[single] = true;
      kept.count = 0;
    }
    first = single + 1;
  }
}

static bool settle_pairs(nm_search *search) {
  const nm_points *active = &search->active;
  for (size_t group = 0; group < active->group_count; group++) {
    mark_chain(search, nm_group_start(active, group), nm_group_start(active, group + 1));
  }
  int32_t *new_place = search->spare.solution;
  if (!nm_renumber_kept(search, new_place)) {
    return true;
  }
  int32_t *low = search->low.solution;
  int32_t *high = search->high.solution;
  nm_sum cost = {search->settled.cost, 0};
  for (size_t k = 0; k < active->n; k++) {
    const int32_t mate = high[k];
    if (search->keep[k]) {
      low[new_place[k]] = low[k] < 0 ? -1 : new_place[low[k]];
      high[new_place[k]] = mate < 0 ? -1 : new_place[mate];
      continue;
    }
    ((pair_search *)search)->chosen[nm_index_at(active, k)] = mate >= 0;
    if (mate > (int32_t)k) {
      const double *x = active->x;
      cost = nm_add(
          cost, nm_arc_cost(&search->problem->cost, nm_min(x[k], x[mate]), nm_max(x[k], x[mate])));
      search->settled.amount++;
    }
  }
  search->settled.cost = nm_total(cost);
  return nm_drop_settled(search);
}

/* Marks the points that are paired in `low`, and the ends of enough paths to reach the amount. */
static void mix_matchings(const nm_search *search, double amount, bool *chosen) {
  const nm_points *chains = &search->active;
  const int32_t *low = search->low.solution;
  const int32_t *high = search->high.solution;
  for (size_t k = 0; k < chains->n; k++) {
    chosen[nm_index_at(chains, k)] = low[k] >= 0;
  }
  size_t wanted = (size_t)(amount - search->low.tally.amount);
  for (int32_t k = 0; wanted > 0 && (size_t)k < chains->n; k++) {
    const int32_t end = low[k] < 0 ? path_end(low, high, k) : -1;
    if (end > k) {
      chosen[nm_index_at(chains, (size_t)k)] = chosen[nm_index_at(chains, (size_t)end)] = true;
      wanted--;
    }
  }
}

nestmatch_status nm_choose_pairs(nm_problem *problem, const nm_points *chains, double amount,
                                 bool *chosen, double *price) {
  const size_t n = chains->n;
  pair_search pairs = {
      .search = {
          .problem = problem, .active = *chains, .solve = solve_pairs_at, .settle = settle_pairs}};
  pairs.chosen = chosen;
  nm_search *search = &pairs.search;
  search->active.storage = NULL;
  const size_t bytes = n * sizeof(int32_t);
  void *storage =
      NM_ALLOCATE_ARRAYS(NM_ARRAY(search->keep, n), {&search->low.solution, bytes},
                         {&search->high.solution, bytes}, {&search->spare.solution, bytes});
  if (!storage) {
    return NESTMATCH_NO_MEMORY;
  }
  memset(search->low.solution, -1, bytes);
  const nestmatch_status status = nm_search_price(search, amount, price);
  if (status == NESTMATCH_OK) {
    mix_matchings(search, amount, chosen);
  }
  nm_points_free(&search->active);
  free(storage);
  return status;
}
