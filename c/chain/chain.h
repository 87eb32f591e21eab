/* A chain is a run of sorted points to be paired among themselves: the whole input of a matching,
 * or one layer of a problem with two sets. Every method solves chains, and answers in one form. */
#ifndef NM_CHAIN_H
#define NM_CHAIN_H

#include "../cost/cost.h"

/* The scratch memory that each method needs, in bytes a point, for two points more than it has. */
enum { NM_SWEEP_SCRATCH_BYTES = 8 + 2 * sizeof(void *), NM_PYRAMID_SCRATCH_BYTES = 24 };

/* What serves one chain after another. */
typedef struct {
  nm_cost *cost;
  nestmatch_method method;
  size_t capacity; /* the most points in a chain */
  void *scratch;   /* free between chains, when it has room for `capacity` doubles */
  /* Only for a circle, which is solved as lines. These hold the second line, by its own places. */
  double *line_x;
  int32_t *line_turn;
  int32_t *line_link;
  int32_t *line_point; /* the place on the circle */
  void *storage;
} nm_workspace;

typedef enum {
  NM_LINE,
  NM_CIRCLE,  /* an arc goes the shorter way round */
  NM_UNROLLED /* a line that is wound round the circle: point k is turn[k] periods beyond x[k] */
} nm_shape;

typedef struct {
  const nm_workspace *work;
  nm_shape shape;
  const double *x;
  const int32_t *turn;
  size_t n;
  bool priced; /* points may be unpaired at a price */
  double cap;  /* the methods solve for min(g, cap), which is concave too */
  /* Their answer. A point is open until an arc hides it, and link[j] is the open point just left of
   * j, at the last moment that j was open. The arcs (link[j], j) nest, and from the right, each
   * point that is still free pairs with its link. */
  int32_t *link;
} nm_chain;

/* From place i to a later place j of unrolled points. */
NM_ALWAYS_INLINE double nm_unrolled_distance(double period, const double *x, const int32_t *turn,
                                             size_t i, size_t j) {
  if (turn[i] == turn[j]) {
    return x[j] - x[i];
  }
  /* No optimum needs an arc of a whole period, and a cost that is flat from there on is concave. */
  return turn[j] == turn[i] + 1 ? nm_min(nm_across_seam(period, x[j], x[i]), period) : period;
}

/* The same for a chain of any shape. */
NM_ALWAYS_INLINE double nm_chain_distance(const nm_chain *chain, size_t i, size_t j) {
  const double *x = chain->x;
  if (chain->shape == NM_LINE) {
    return x[j] - x[i];
  }
  const double period = chain->work->cost->period;
  return chain->shape == NM_CIRCLE ? nm_circle_distance(period, x[i], x[j])
                                   : nm_unrolled_distance(period, x, chain->turn, i, j);
}

static inline double nm_capped_arc(const nm_chain *chain, size_t i, size_t j) {
  return nm_min(nm_cost_at(chain->work->cost, nm_chain_distance(chain, i, j)), chain->cap);
}

/* The reductions in order, as in nestmatch_table. */
typedef struct {
  int32_t *steps;
  int32_t *hidden_by;
  size_t count;
} nm_trace;

/* Each method needs n >= 1, fills chain->link, and for an odd n returns the point to leave out.
 * `potentials` (n values) and `trace` may be NULL. */
NM_PRIVATE size_t nm_sweep(const nm_chain *chain, double *potentials); /* any but an odd circle */
NM_PRIVATE size_t nm_reduce_pyramid(const nm_chain *chain, nm_trace *trace); /* any but a circle */

/* What nm_sweep falls back on where it has no formula for the crossings. */
NM_PRIVATE size_t nm_search_sweep(const nm_chain *chain, double *potentials);

/* Runs the workspace's method. Not for a circle. */
static inline size_t nm_find_links(const nm_chain *chain, nm_trace *trace) {
  if (chain->work->method == NESTMATCH_PYRAMID) {
    return nm_reduce_pyramid(chain, trace);
  }
  return nm_sweep(chain, NULL);
}

/* Pairs a circle of any count. chain->link gets the mates themselves. Returns as a method does. */
NM_PRIVATE size_t nm_pair_circle(const nm_chain *circle);

#endif
