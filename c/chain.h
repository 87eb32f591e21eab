/* A chain is a run of sorted points to be paired among themselves: the whole input of a matching,
 * or one layer of a problem with two sets. Every method solves chains, and answers in one form. */
#ifndef NM_CHAIN_H
#define NM_CHAIN_H

#include "cost.h"

/* Scratch memory that each method needs, in bytes a point. A circle needs its own besides. */
enum {
  NM_SWEEP_SCRATCH_BYTES = 8 + 2 * sizeof(void *), /* and as much again for two more points */
  NM_PYRAMID_SCRATCH_BYTES = 24,
  NM_CIRCLE_SCRATCH_BYTES = 20
};

typedef enum {
  NM_LINE,
  NM_CIRCLE,  /* an arc goes the shorter way round */
  NM_UNROLLED /* a line that is wound round the circle: point k is turn[k] periods beyond x[k] */
} nm_shape;

typedef struct {
  nm_cost *cost;
  nestmatch_method method;
  nm_shape shape;
  const double *x;
  const int32_t *turn;
  size_t n;
  /* The methods solve for min(g, cap), which is concave too. */
  bool priced; /* points may stay single at a price */
  double cap;
  /* Their answer: link[j] is the open point just left of j, at the last moment that j was open. The
   * arcs (link[j], j) nest, and from the right, each point that is still free takes its link. */
  int32_t *link;
  void *scratch;
} nm_chain;

/* From place i to a later place j. */
double nm_chain_distance(const nm_chain *chain, size_t i, size_t j);
double nm_capped_arc(const nm_chain *chain, size_t i, size_t j);

/* The reductions in order, as in nestmatch_table. */
typedef struct {
  int32_t *steps;
  int32_t *hidden_by;
  size_t count;
} nm_trace;

/* Each method needs n >= 1, fills chain->link, and for an odd n returns the point to leave out.
 * `potentials` (n values) and `trace` may be NULL. */
size_t nm_sweep(const nm_chain *chain, double *potentials);       /* a line */
size_t nm_round_sweep(const nm_chain *chain, double *potentials); /* unrolled, or an even circle */
size_t nm_reduce_pyramid(const nm_chain *chain, nm_trace *trace); /* a line, or unrolled */

/* Whichever of those is the chain's own method. Not for a circle. */
size_t nm_find_links(const nm_chain *chain, nm_trace *trace);

/* Pairs a circle of any count. chain->link gets the mates themselves. Returns as a method does. */
size_t nm_pair_circle(const nm_chain *circle);

#endif
