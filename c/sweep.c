/* The sweep: the paper's reduction in one pass, within the O(n log n) bound that Buss and Yianilos
 * first reached (SIAM J. Computing 27, 1998).
 *
 *     u[0] = 0,    u[j] = min over i < j, j - i odd, of g(x[j] - x[i]) - u[i]
 *
 * The i that gives the minimum (the latest, on a tie) is j's link, and the arc (i, j) hides the
 * points between. Each open point i offers the curve g(x - x[i]) - u[i]. An older curve that has
 * overtaken a newer one stays ahead, so each parity's lower envelope is a stack, newest on top. */
#include "chain.h"
#include "crossing.h"

/* The two stacks are interleaved: parity p has its bottom in slot p, and goes up in twos. */
typedef struct {
  nm_cost *cost;
  const double *x;
  ptrdiff_t n;
  double cap;
  int32_t *point;
  double *u;
  double *holds; /* the curve below does not overtake this one within this distance of its point */
} envelopes;

/* A curve that is about to be pushed, and its bracketed crossing with the one on top. */
typedef struct {
  ptrdiff_t point;
  double u;
  double holds;
} newcomer;

/* The cap is left to the main loop, which keeps the closed forms valid. */
NM_SPECIALISED double offer(nm_form form, const envelopes *e, ptrdiff_t point, double u,
                            double at) {
  return nm_cost_as(form, e->cost, at - e->x[point]) - u;
}

NM_SPECIALISED double offer_of(nm_form form, const envelopes *e, ptrdiff_t slot, double at) {
  return offer(form, e, e->point[slot], e->u[slot], at);
}

/* The distance from its point beyond which a curve has surely been overtaken. */
NM_SPECIALISED double lost_beyond(nm_form form, const envelopes *e, ptrdiff_t slot) {
  const double w = e->x[e->point[slot]] - e->x[e->point[slot - 2]];
  return nm_crossing_latest(form, w, e->holds[slot]);
}

NM_SPECIALISED bool expired(nm_form form, const envelopes *e, ptrdiff_t slot, double at) {
  const double t = at - e->x[e->point[slot]];
  if (t <= e->holds[slot]) {
    return false;
  }
  return nm_crossing_is_exact(form) || t > lost_beyond(form, e, slot) ||
         offer_of(form, e, slot - 2, at) < offer_of(form, e, slot, at);
}

/* Whether some later point prefers the curve in `slot` both to the newcomer and to the curve below.
 * Such points lie after one crossing and before another, so gallop and then bisect towards them,
 * only until the answer shows. The brackets decide what they can without evaluating g. */
NM_SPECIALISED bool search_for_use(nm_form form, const envelopes *e, ptrdiff_t slot,
                                   newcomer *next) {
  const nm_form as = form == NM_POWER ? NM_ANY : form; /* seldom searched, and long to inline */
  const double own_x = e->x[e->point[slot]];
  const double next_x = e->x[next->point];
  const double lost = lost_beyond(form, e, slot);
  const double *later = e->x + next->point + 1; /* those that can pair with it are 2 apart */
  ptrdiff_t low = 0;
  ptrdiff_t high = (e->n - next->point) / 2;
  while (low < high) {
    const ptrdiff_t middle = (low + high) / 2;
    const ptrdiff_t probe = 2 * low < middle ? 2 * low : middle;
    const double at = later[2 * probe];
    if (at - next_x <= next->holds) {
      low = probe + 1;
      continue;
    }
    const double own = at - own_x > lost ? INFINITY : offer_of(as, e, slot, at);
    /* Past the cap the curve is of no use, and costs there can be too large to compare. */
    if (own > e->cap - e->u[slot]) {
      high = probe;
      continue;
    }
    const bool beats_newer = own < offer(as, e, next->point, next->u, at);
    const bool beats_older = at - own_x <= e->holds[slot] || own <= offer_of(as, e, slot - 2, at);
    if (beats_newer == beats_older) {
      return beats_newer;
    }
    if (beats_older) {
      next->holds = at - next_x;
      low = probe + 1;
    } else {
      high = probe;
    }
  }
  return false;
}

/* Whether the curve on top stays under the newcomer. If so, sets how long the newcomer holds. A
 * bottom curve yields only to a higher potential, so it has the highest of its parity. */
NM_SPECIALISED bool stays(nm_form form, const envelopes *e, ptrdiff_t slot, newcomer *next) {
  const double lead = e->u[slot] - next->u;
  if (lead <= 0) {
    return false;
  }
  const double w = e->x[next->point] - e->x[e->point[slot]];
  next->holds = nm_crossing_earliest(form, e->cost, w, lead);
  if (slot < 2 || nm_crossing_latest(form, w, next->holds) + w < e->holds[slot]) {
    return true;
  }
  if (nm_crossing_is_exact(form) || next->holds + w >= lost_beyond(form, e, slot)) {
    return false;
  }
  return search_for_use(form, e, slot, next);
}

NM_SPECIALISED void push(const envelopes *e, ptrdiff_t slot, newcomer next) {
  e->point[slot] = (int32_t)next.point;
  e->u[slot] = next.u;
  e->holds[slot] = slot < 2 ? INFINITY : next.holds;
}

/* What the sweep carries from one block of points to the next. */
typedef struct {
  envelopes e;
  int32_t *link;
  double *potentials;
  ptrdiff_t other; /* the top of the stack whose points can pair with the next point */
  ptrdiff_t own;   /* the top of the next point's own stack */
} progress;

NM_SPECIALISED void sweep(nm_form form, progress *so_far, size_t start, size_t end) {
  const envelopes e = so_far->e;
  int32_t *link = so_far->link;
  double *potentials = so_far->potentials;
  ptrdiff_t other = so_far->other;
  ptrdiff_t own = so_far->own;
  for (ptrdiff_t j = (ptrdiff_t)start; j < (ptrdiff_t)end; j++) {
    while (expired(form, &e, other, e.x[j])) {
      other -= 2;
    }
    newcomer next = {j, offer_of(form, &e, other, e.x[j]), 0};
    if (e.cap - e.u[other & 1] < next.u) { /* at the cap, the highest potential is best */
      other &= 1;
      next.u = e.cap - e.u[other];
    }
    const int32_t i = link[j] = e.point[other];
    if (potentials) {
      potentials[j] = next.u;
    }
    while (own >= 0 && (e.point[own] > i || !stays(form, &e, own, &next))) {
      own -= 2;
    }
    push(&e, own + 2, next);
    const ptrdiff_t pushed = own + 2;
    own = other;
    other = pushed;
  }
  so_far->other = other;
  so_far->own = own;
}

#define SWEEP_FOR(form)                                                                            \
  static void sweep_##form(void *so_far, size_t start, size_t end) {                               \
    sweep(form, so_far, start, end);                                                               \
  }
SWEEP_FOR(NM_SQRT)
SWEEP_FOR(NM_POWER)
SWEEP_FOR(NM_LOG)
SWEEP_FOR(NM_PIECEWISE)
SWEEP_FOR(NM_ANY)

/* The closed forms need their intermediate values to be neither subnormal nor infinite. */
static nm_form form_for(const nm_chain *chain) {
  const nm_cost *cost = chain->cost;
  if (cost->form == NM_SQRT && chain->cap > DBL_MIN && chain->cap < 1e-140) {
    return NM_ANY;
  }
  if (cost->form == NM_LOG) {
    const double span = chain->x[chain->n - 1] - chain->x[0];
    return cost->given.scale > 1e-280 && span / cost->given.scale < 1e300 ? NM_LOG : NM_ANY;
  }
  return cost->form;
}

size_t nm_sweep(const nm_chain *chain, double *potentials) {
  double *scratch = chain->scratch;
  const envelopes e = {.cost = chain->cost,
                       .x = chain->x,
                       .n = (ptrdiff_t)chain->n,
                       .cap = chain->cap,
                       .u = scratch,
                       .holds = scratch + chain->n,
                       .point = (int32_t *)(scratch + 2 * chain->n)};
  chain->link[0] = -1;
  if (potentials) {
    potentials[0] = 0;
  }
  static nm_block_work *const SWEEPS[] = {sweep_NM_SQRT, sweep_NM_POWER, sweep_NM_LOG,
                                          sweep_NM_PIECEWISE, sweep_NM_ANY};
  progress so_far = {.e = e, .link = chain->link, .other = 0, .own = -1};
  so_far.potentials = potentials;
  push(&e, 0, (newcomer){0, 0, 0});
  nm_in_blocks(SWEEPS[form_for(chain)], &so_far, 1, chain->n);
  /* Leaving a point out is pairing it with one more point, infinitely far to the right. All arcs to
   * that point cost the same, so its link would be the even point of highest potential. */
  return (size_t)e.point[0];
}
