/* A chain is a run of sorted points to be paired among themselves: the whole input of a matching,
 * or one layer of a problem with two sets. Both methods solve chains, and answer in the same form.
 */
#ifndef NM_CHAIN_H
#define NM_CHAIN_H

#include "cost.h"

/* Scratch memory that each method needs, in bytes a point. */
enum { NM_SWEEP_SCRATCH_BYTES = 20, NM_PYRAMID_SCRATCH_BYTES = 24 };

typedef struct {
  nm_cost *cost;
  const double *x;
  size_t n;
  /* The methods solve for min(g, cap), which is concave too. */
  double cap;
  /* Their answer: link[j] is the open point just left of j, at the last moment that j was open. The
   * arcs (link[j], j) nest, and from the right, each point that is still free takes its link. */
  int32_t *link;
  void *scratch;
} nm_chain;

/* The reductions in order, as in nestmatch_table. */
typedef struct {
  int32_t *steps;
  int32_t *hidden_by;
  size_t count;
} nm_trace;

/* Each method needs n >= 1, fills chain->link, and for an odd n returns the point to leave out.
 * `potentials` (n values) and `trace` may be NULL. */
size_t nm_sweep(const nm_chain *chain, double *potentials);
size_t nm_reduce_pyramid(const nm_chain *chain, nm_trace *trace);

#endif
