/* The points that cross one layer of the walk alternate between up and down, so they are a chain of
 * the plain problem. Whichever optimum that chain takes, every other layer has an optimum that
 * crosses none of its arcs. So those arcs cut the walk into faces that can be solved apart.
 *
 * A face is a closed walk of its own. Cutting one at its middle rank leaves faces that lie wholly
 * above or below, so the cuts go log n deep. And since arcs that never cross are O(n) in number,
 * the faces at one depth hold O(n) steps in all. */
#include "faces.h"

#include "../base/memory.h"
#include "../chain/solve.h"

enum { NO_BAND = -1 };

/* A point's step, or the part of it that is in this face. It starts where the step before ends. */
typedef struct {
  int32_t point;
  int32_t rank; /* where it ends */
  int32_t band; /* the band that cut the step short at that rank, or NO_BAND */
} walk_step;

typedef struct {
  nm_bands *bands;
  /* The faces yet to cut, end to end, each in sorted order. A cut never raises the sum over faces
   * of size - 2, so three steps a point is room for them all, and for cutting the last. */
  walk_step *steps;
  walk_step *end;
  int32_t *sizes;
  size_t face_count;
  /* The chain of the current cut. */
  int32_t *chain;
  double *x;
  int32_t *turn;
  int32_t *mate;
  nm_workspace work;
} cutter;

/* A face, and the layer at which it is being cut. */
typedef struct {
  const walk_step *steps;
  int32_t size;
  int32_t lo, hi;       /* adjacent among the face's ranks */
  const int32_t *chain; /* the steps that cross the layer, between the sentinels -1 and `size` */
  int32_t length;
  const int32_t *mate; /* by place in the chain */
  int32_t *band;       /* by place in the chain: the band of its arc */
} cut;

static int32_t lesser(int32_t a, int32_t b) {
  return a < b ? a : b;
}

static int32_t greater(int32_t a, int32_t b) {
  return a < b ? b : a;
}

/* Gives the layers between two ranks to the arc from `first` to `second`, where `first` goes from
 * one rank to the other. If a cut ran along this same arc before, its band grows. */
NM_ALWAYS_INLINE int32_t add_band(nm_bands *bands, walk_step first, walk_step second, int32_t from,
                                  int32_t to) {
  const bool rises = from < to;
  const nm_band band = {rises ? first.point : second.point, rises ? second.point : first.point,
                        lesser(from, to), greater(from, to)};
  const int32_t earlier[] = {first.band, second.band};
  for (size_t k = 0; k < 2; k++) {
    if (earlier[k] == NO_BAND) {
      continue;
    }
    nm_band *same = &bands->list[earlier[k]];
    if (same->up == band.up && same->down == band.down) {
      same->bottom = lesser(same->bottom, band.bottom);
      same->top = greater(same->top, band.top);
      return earlier[k];
    }
  }
  bands->list[bands->count] = band;
  return (int32_t)bands->count++;
}

/* Makes the steps from `start` to the end a face that waits to be cut. A face of two steps is
 * already one arc. */
static inline void close_face(cutter *c, walk_step *start) {
  const ptrdiff_t size = c->end - start;
  if (size > 2) {
    NM_ASSERT(c->face_count < c->work.capacity);
    c->sizes[c->face_count++] = (int32_t)size;
    return;
  }
  if (size == 2) {
    add_band(c->bands, start[0], start[1], start[1].rank, start[0].rank);
  }
  c->end = start;
}

/* Pairs a step with the last steps of the first face, as far as they are at its own position and it
 * goes back over them. Those are shortened or removed. Returns the rank at which the face now ends,
 * which is where the rest of the step starts. */
static int32_t cancel_in_place(cutter *c, walk_step next, int32_t origin) {
  const nm_signed_measure *points = c->bands->measure;
  const bool at_infinity = (size_t)next.point == points->n;
  int32_t at = c->end > c->steps ? c->end[-1].rank : origin;
  while (!at_infinity && at != next.rank && c->end > c->steps &&
         points->x[c->end[-1].point] == points->x[next.point]) {
    walk_step *last = c->end - 1;
    const int32_t last_start = last > c->steps ? last[-1].rank : origin;
    const bool last_rises = last_start < at;
    const bool next_rises = at < next.rank;
    if (last_rises == next_rises) {
      break;
    }
    /* The layers that both cross end where the shorter of the two steps does. */
    const int32_t shared_end =
        last_rises ? greater(last_start, next.rank) : lesser(last_start, next.rank);
    add_band(c->bands, *last, next, shared_end, at);
    at = shared_end;
    last->rank = shared_end;
    if (shared_end == last_start) {
      c->end--;
    }
  }
  return at;
}

/* The whole walk, but for mass that both sides have at one position. That stays where it is, since
 * a concave cost never makes a detour cheaper. */
static void first_face(cutter *c, const nm_walk *walk) {
  const int32_t origin = walk->rank[walk->count - 1];
  c->end = c->steps;
  for (size_t k = 0; k < walk->count; k++) {
    const walk_step next = {(int32_t)k, walk->rank[k], NO_BAND};
    if (cancel_in_place(c, next, origin) != next.rank) {
      *c->end++ = next;
    }
  }
  close_face(c, c->steps);
}

/* Takes the last face off the list, and finds its middle layer and the chain that crosses it. The
 * face moves out of the way of the faces that will come of it. */
static cut choose_layer(cutter *c) {
  const int32_t size = c->sizes[--c->face_count];
  const walk_step *face = c->end -= size;
  walk_step *moved = c->end + 2 * (ptrdiff_t)size;
  NM_ASSERT(moved + size <= c->steps + 3 * c->work.capacity);
  int32_t lo = INT32_MAX;
  int32_t hi = 0;
  for (int32_t k = 0; k < size; k++) {
    moved[k] = face[k];
    lo = lesser(lo, face[k].rank);
    hi = greater(hi, face[k].rank);
  }
  const int32_t middle = (lo + hi) / 2;
  /* Find the nearest rank on each side of the middle. The distances are unsigned, so a rank on the
   * wrong side wraps round to a distance too great to be the nearest. */
  uint32_t below = UINT32_MAX;
  uint32_t above = UINT32_MAX;
  int32_t *chain = c->chain + 1;
  int32_t length = 0;
  bool was_above = face[size - 1].rank > middle;
  for (int32_t k = 0; k < size; k++) {
    const uint32_t under = (uint32_t)(middle - face[k].rank);
    below = under < below ? under : below;
    above = ~under < above ? ~under : above;
    chain[length] = k;
    length += (face[k].rank > middle) != was_above;
    was_above = face[k].rank > middle;
  }
  chain[-1] = -1;
  chain[length] = size;
  return (cut){.steps = moved,
               .size = size,
               .lo = middle - (int32_t)below,
               .hi = middle + 1 + (int32_t)above,
               .chain = chain,
               .length = length,
               .mate = c->mate,
               .band = c->work.scratch};
}

/* The point at infinity can only come last. It pairs with the point that the rest leave out. */
static void solve_chain(cutter *c, const cut *at) {
  const nm_signed_measure *points = c->bands->measure;
  int32_t *mate = c->mate;
  const int32_t last = at->length - 1;
  if (last == 1) {
    mate[0] = 1;
    mate[1] = 0;
    return;
  }
  const bool open = (size_t)at->steps[at->chain[last]].point == points->n;
  const int32_t n = at->length - open;
  for (int32_t k = 0; k < n; k++) {
    const int32_t point = at->steps[at->chain[k]].point;
    c->x[k] = points->x[point];
    if (points->turn) {
      c->turn[k] = points->turn[point];
    }
  }
  nm_solve(&c->work, c->x, points->turn ? c->turn : NULL, (size_t)n,
           (nm_request){.skip_cost = c->bands->skip_cost, .keep_capped = true}, mate);
  for (int32_t k = 0; open && k < n; k++) {
    if (mate[k] < 0) {
      mate[k] = last;
      mate[last] = k;
    }
  }
}

/* Lists the face that lies just under the arc between places i and j of the chain, or outside all
 * arcs if i and j are the sentinels. That face lies wholly on one side of the layer, and `edge` is
 * the layer's rank on that side.
 *
 * Between two neighbours in the chain, the walk stays on one side of the layer. The face is made of
 * such stretches. Each turn of the loop copies one, from the chain's step k to its step k + 1:
 *   1. the part of step k from the edge onwards;
 *   2. the steps between the two, whole;
 *   3. the part of step k + 1 as far as the edge.
 * The arc at k + 1 then hides all that lies under it, so the next stretch starts at its mate.
 *
 * Invariant: each step listed starts where the one before ends, and none is empty. A part is always
 * written, and is kept by moving `end` past it only if it is not empty. */
static inline void list_face(cutter *c, const cut *at, int32_t i, int32_t j, int32_t edge) {
  walk_step *const start = c->end;
  walk_step *end = start;
  for (int32_t k = i;; k = at->mate[k]) {
    if (k >= 0) {
      *end = at->steps[at->chain[k]];
      end += end->rank != edge;
    }
    const int32_t next = at->chain[k + 1];
    for (int32_t between = at->chain[k] + 1; between < next; between++) {
      *end++ = at->steps[between];
    }
    if (++k < at->length) {
      *end = (walk_step){at->steps[next].point, edge, at->band[k]};
      end += at->steps[(next > 0 ? next : at->size) - 1].rank != edge;
    }
    if (k == j) {
      break;
    }
  }
  NM_ASSERT(end <= at->steps);
  c->end = end;
  close_face(c, start);
}

static void cut_face(cutter *c) {
  const cut at = choose_layer(c);
  solve_chain(c, &at);
  /* From the right, so that an arc is recorded before the face around it is listed. */
  for (int32_t i = at.length - 2; i >= 0; i--) {
    const int32_t j = at.mate[i];
    if (j < i) {
      continue;
    }
    const walk_step first = at.steps[at.chain[i]];
    const int32_t inside = first.rank > at.lo ? at.hi : at.lo;
    /* An arc over no other step takes every layer up to where the walk turns. */
    const bool bare = at.chain[j] == at.chain[i] + 1;
    at.band[i] = at.band[j] = add_band(c->bands, first, at.steps[at.chain[j]],
                                       at.lo + at.hi - inside, bare ? first.rank : inside);
    if (!bare) {
      list_face(c, &at, i, j, inside);
    }
  }
  list_face(c, &at, -1, at.length, at.steps[at.size - 1].rank > at.lo ? at.hi : at.lo);
}

bool nm_bands_find(nm_bands *bands, nm_problem *problem, const nm_signed_measure *measure,
                   double skip_cost, bool break_ties) {
  *bands = (nm_bands){.problem = problem, .measure = measure, .skip_cost = skip_cost};
  if (!nm_walk_trace(&bands->walk, measure, break_ties)) {
    return false;
  }
  const size_t n = bands->walk.count;
  cutter c = {.bands = bands};
  const size_t most_bands = n + n / 2; /* faces.h says why */
  bands->list = nm_allocate(most_bands, sizeof *bands->list);
  /* In this order, the first two blocks fit in the memory that tracing the walk has just freed. */
  void *storage =
      NM_ALLOCATE_ARRAYS(NM_ARRAY(c.sizes, n), NM_ARRAY(c.chain, n + 2), NM_ARRAY(c.x, n),
                         NM_ARRAY(c.turn, measure->turn ? n : 0), NM_ARRAY(c.mate, n));
  c.steps = nm_allocate(3 * n, sizeof *c.steps);
  const bool ready = bands->list && storage && c.steps && nm_workspace_open(&c.work, problem, n);
  if (ready) {
    first_face(&c, &bands->walk);
    while (c.face_count > 0) {
      cut_face(&c);
    }
    NM_ASSERT(bands->count <= most_bands);
  }
  free(c.steps);
  free(storage);
  free(c.work.storage);
  return ready;
}

void nm_bands_free(nm_bands *bands) {
  free(bands->walk.storage);
  free(bands->list);
}

double nm_band_cost(const nm_bands *bands, nm_band band, int *ends_that_stay) {
  const nm_signed_measure *measure = bands->measure;
  const size_t left = (size_t)lesser(band.up, band.down);
  const size_t right = (size_t)greater(band.up, band.down);
  if (right == measure->n) {
    *ends_that_stay = 1;
    return nm_cost_of_singles(1, bands->skip_cost);
  }
  nm_cost *cost = &bands->problem->cost;
  const double *x = measure->x;
  const double arc =
      measure->turn
          ? nm_cost_at(cost, nm_unrolled_distance(cost->period, x, measure->turn, left, right))
          : nm_arc_cost(cost, x[left], x[right]);
  *ends_that_stay = nm_worth_pairing(arc, bands->skip_cost) ? 0 : 2;
  return *ends_that_stay == 0 ? arc : 2 * bands->skip_cost;
}
