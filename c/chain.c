#include "chain.h"

double nm_chain_distance(const nm_chain *chain, size_t i, size_t j) {
  const double *x = chain->x;
  const double period = chain->cost->period;
  if (chain->shape == NM_LINE) {
    return x[j] - x[i];
  }
  if (chain->shape == NM_CIRCLE) {
    return nm_circle_distance(period, x[i], x[j]);
  }
  /* No arc on a circle is longer than half of it, and a cost that is cut off there stays concave.
   */
  const int32_t turns = chain->turn[j] - chain->turn[i];
  const double length = turns == 0 ? x[j] - x[i] : nm_across_seam(period, x[j], x[i]);
  return turns > 1 ? period / 2 : nm_min(length, period / 2);
}

double nm_capped_arc(const nm_chain *chain, size_t i, size_t j) {
  return nm_min(nm_cost_at(chain->cost, nm_chain_distance(chain, i, j)), chain->cap);
}

size_t nm_find_links(const nm_chain *chain, nm_trace *trace) {
  if (chain->method == NESTMATCH_PYRAMID) {
    return nm_reduce_pyramid(chain, trace);
  }
  return chain->shape == NM_LINE ? nm_sweep(chain, NULL) : nm_round_sweep(chain, NULL);
}
