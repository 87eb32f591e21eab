/* One set on a circle, by two passes of the line's method.
 *
 * An arc that is hidden on a line is final, whatever lies at either side. So cut the circle, and
 * take out the hidden arcs. Cut what is left half a period on, and do so again. No arc is longer
 * than half a period, so each lies whole on one of those two lines, and none can now hide another
 * with profit. The points that remain pair as neighbours round the circle. */
#include "chain.h"

/* The points that are not yet hidden. */
typedef struct {
  const nm_chain *circle;
  int32_t *place; /* in the circle, in order round it from any start */
  size_t count;
} ring;

/* Solves a line whose point k is the circle's place[k], or simply k. Pairs its hidden points in the
 * circle's mates, and lists the open ones so that they end at `end`. Working from the right, it
 * reads each entry before it could write over it. */
static ring drop_hidden(const nm_chain *circle, const nm_chain *line, const int32_t *place,
                        int32_t *end) {
  nm_find_links(line, NULL);
  int32_t *link = line->link;
  int32_t *open = end;
  for (int32_t j = (int32_t)line->n - 1, next_open = j; j >= 0; j--) {
    const int32_t i = link[j];
    if (j == next_open) {
      *--open = place ? place[j] : j;
      next_open = i;
    } else {
      link[i] = j;
      if (place) {
        circle->link[place[j]] = place[i];
      }
    }
  }
  return (ring){circle, open, (size_t)(end - open)};
}

/* Moving a point half a period rounds it. This much of a gap, or of the optimum, is harmless. */
static const double HARMLESS = 0x1p-33;

static double moved(const nm_chain *line, size_t k) {
  return line->x[k] + (line->turn[k] - 0.5) * line->cost->period;
}

static double rounding(const nm_chain *line, size_t k) {
  return line->x[k] - (moved(line, k) - (line->turn[k] - 0.5) * line->cost->period);
}

static bool keeps_gaps(const nm_chain *line) {
  for (size_t k = 1; k < line->n; k++) {
    const double gap = line->x[k] - line->x[k - 1];
    if (line->turn[k] == line->turn[k - 1] &&
        fabs(moved(line, k) - moved(line, k - 1) - gap) > HARMLESS * gap) {
      return false;
    }
  }
  return true;
}

/* An arc's cost changes no faster with its length than g(gap) / gap, for the gap at either end. And
 * every point but one pays at least half of the cheaper step beside it. */
static bool keeps_optimum(const nm_chain *line) {
  double change = 0;
  double least = 0;
  double largest = 0;
  double step_before = 0;
  double slope = 0;
  double tied = fabs(rounding(line, 0)); /* summed over the points at the latest position */
  for (size_t k = 1; k < line->n; k++) {
    const double gap = nm_chain_distance(line, k - 1, k);
    const double step = nm_min(nm_cost_at(line->cost, gap), line->cap);
    if (gap > 0) {
      slope = step / gap;
      change += tied * slope;
      tied = 0;
    }
    const double error = fabs(rounding(line, k));
    tied += error;
    change += error * slope;
    const double share = nm_min(step_before, step) / 2;
    least += nm_min(share, largest);
    largest = nm_max(share, largest);
    step_before = step;
  }
  return change <= HARMLESS * least;
}

/* Lays the ring out as a line that starts at 0 and passes the seam. If the points can be moved onto
 * it without harm, the line's closed forms can be used. */
static nm_chain cut_at_zero(ring open, double *x, int32_t *turn, int32_t *place) {
  nm_chain line = *open.circle;
  size_t start = 0;
  while (start < open.count && line.x[open.place[start]] < 0) {
    start++;
  }
  for (size_t k = 0; k < open.count; k++) {
    turn[k] = start + k >= open.count;
    place[k] = open.place[start + k - (turn[k] ? open.count : 0)];
    x[k] = line.x[place[k]];
  }
  line.shape = NM_UNROLLED;
  line.x = x;
  line.turn = turn;
  line.n = open.count;
  if (keeps_gaps(&line) || (!line.priced && keeps_optimum(&line))) {
    for (size_t k = 0; k < line.n; k++) {
      x[k] = moved(&line, k);
    }
    line.shape = NM_LINE;
  }
  return line;
}

static size_t around(ring open, size_t k) {
  return k < open.count ? k : k - open.count;
}

/* The cost from the ring's point k to the next. */
static double step_from(ring open, size_t k) {
  const size_t i = (size_t)open.place[k];
  const size_t j = (size_t)open.place[around(open, k + 1)];
  const nm_chain *circle = open.circle;
  return nm_min(nm_arc_cost(circle->cost, circle->x[i < j ? i : j], circle->x[i < j ? j : i]),
                circle->cap);
}

/* An even ring has two ways to pair, and an odd one has a way for each point left out. Moving that
 * point two places on trades one step for the one before. Returns where the first pair starts. */
static size_t best_start(ring open) {
  const bool odd = open.count % 2 == 1;
  size_t left_out = 0;
  double extra = 0;
  for (size_t moves = odd ? open.count - 1 : open.count / 2, k = 0; moves > 0; moves--) {
    extra += step_from(open, k) - step_from(open, around(open, k + 1));
    k = around(open, k + 2);
    if (odd && extra < 0) {
      left_out = k;
      extra = 0;
    }
  }
  return odd ? left_out + 1 : extra > 0;
}

size_t nm_pair_circle(const nm_chain *circle) {
  const size_t n = circle->n;
  double *x = circle->scratch;
  int32_t *place = (int32_t *)(x + n);
  int32_t *turn = place + n;
  int32_t *link = turn + n;
  nm_chain line = *circle;
  line.shape = NM_LINE;
  line.scratch = x + (NM_CIRCLE_SCRATCH_BYTES * n + 7) / 8;
  void *scratch = line.scratch;
  ring open = drop_hidden(circle, &line, NULL, link + n);

  line = cut_at_zero(open, x, turn, place);
  line.link = link;
  line.scratch = scratch;
  open = drop_hidden(circle, &line, place, place + line.n);

  size_t k = around(open, best_start(open));
  for (size_t left = open.count; left > 1; left -= 2, k = around(open, k + 2)) {
    const int32_t next = open.place[around(open, k + 1)];
    circle->link[open.place[k]] = next;
    circle->link[next] = open.place[k];
  }
  return (size_t)open.place[k];
}
