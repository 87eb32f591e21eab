/* One set on a circle, by two passes of the line's method.
 *
 * Cut the circle, and take out the arcs that are hidden on that line. Cut what is left half a
 * period on, and do so again. No arc is longer than half a period, so each lies whole on one of
 * those two lines, and none can now hide another with profit. The points that remain pair as
 * neighbours.
 *
 * docs/proofs.md proves that an arc that is hidden on a line stays final on the circle. */
#include "chain.h"

/* The points that are not yet hidden. */
typedef struct {
  const nm_chain *circle;
  int32_t *point; /* their places on the circle, in order round it from any start */
  size_t count;
} ring;

/* Solves a line whose place k is the circle's place point[k], or simply k on the first line. Pairs
 * its hidden points in the circle's mates, and lists the open ones so that the list ends at `end`.
 * That list may be the tail of `point` itself: it is written from the right, and never faster than
 * `point` is read. */
static ring drop_hidden(const nm_chain *circle, const nm_chain *line, const int32_t *point,
                        int32_t *end) {
  nm_find_links(line, NULL);
  int32_t *link = line->link;
  const bool first = link == circle->link;
  int32_t *open = end;
  for (int32_t j = (int32_t)line->n - 1, next_open = j; j >= 0; j--) {
    const int32_t i = link[j];
    if (j == next_open) {
      *--open = first ? j : point[j];
      next_open = i;
    } else {
      link[i] = j;
      if (!first) {
        circle->link[point[j]] = point[i];
      }
    }
  }
  return (ring){circle, open, (size_t)(end - open)};
}

/* Moving a point by half a period rounds its position. The result may be used if that changes each
 * gap, or else the optimum, by at most this share. */
static const double HARMLESS = 0x1p-33;

static double moved(const nm_chain *line, size_t k) {
  return nm_round(line->x[k] + (line->turn[k] - 0.5) * line->work->cost->period);
}

static double moving_error(const nm_chain *line, size_t k) {
  return fabs(line->x[k] - (moved(line, k) - (line->turn[k] - 0.5) * line->work->cost->period));
}

static bool moving_keeps_gaps(const nm_chain *line) {
  for (size_t k = 1; k < line->n; k++) {
    const double gap = line->x[k] - line->x[k - 1];
    if (line->turn[k] == line->turn[k - 1] &&
        fabs(moved(line, k) - moved(line, k - 1) - gap) > HARMLESS * gap) {
      return false;
    }
  }
  return true;
}

/* Compares two bounds, each summed over the points:
 *   - `change` is the most that moving can alter the cost of any matching. An arc that leaves a
 *     position is at least as long as the gap on that side, so by concavity its cost changes by at
 *     most g(gap) / gap for each unit of the point's error. Either side may be the one. Points at
 *     one position move together, so arcs between them do not change.
 *   - `least` is a lower bound on the optimum. A paired point pays half of its arc, and so at least
 *     half of the cheaper step beside it. One point may be left out, so the largest share is too.
 */
static bool moving_keeps_optimum(const nm_chain *line) {
  double change = 0;
  double least = 0;
  double largest_share = 0;
  double step_before = 0;
  double slope = 0;                           /* g(gap) / gap, for the latest gap that is not 0 */
  double errors_here = moving_error(line, 0); /* of all the points at the latest position */
  for (size_t k = 1; k < line->n; k++) {
    const double gap = nm_chain_distance(line, k - 1, k);
    const double step = nm_min(nm_cost_at(line->work->cost, gap), line->cap);
    if (gap > 0) {
      slope = step / gap;
      change += errors_here * slope; /* their arcs to the right */
      errors_here = 0;
    }
    const double error = moving_error(line, k);
    errors_here += error;
    change += error * slope; /* this point's arc to the left */
    const double share = nm_min(step_before, step) / 2;
    least += nm_min(share, largest_share);
    largest_share = nm_max(share, largest_share);
    step_before = step;
  }
  return change <= HARMLESS * least;
}

/* Lays the ring out as a line that starts at 0 and passes the seam. If the points can be moved onto
 * it without harm, the line's closed forms can be used. */
static nm_chain cut_at_zero(ring open) {
  nm_chain line = *open.circle;
  double *x = line.work->line_x;
  int32_t *turn = line.work->line_turn;
  int32_t *point = line.work->line_point;
  size_t start = 0;
  while (start < open.count && line.x[open.point[start]] < 0) {
    start++;
  }
  for (size_t k = 0; k < open.count; k++) {
    turn[k] = start + k >= open.count;
    point[k] = open.point[start + k - (turn[k] ? open.count : 0)];
    x[k] = line.x[point[k]];
  }
  line.shape = NM_UNROLLED;
  line.x = x;
  line.turn = turn;
  line.n = open.count;
  line.link = line.work->line_link;
  if (moving_keeps_gaps(&line) || (!line.priced && moving_keeps_optimum(&line))) {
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
  const size_t i = (size_t)open.point[k];
  const size_t j = (size_t)open.point[around(open, k + 1)];
  const nm_chain *circle = open.circle;
  return nm_min(nm_arc_cost(circle->work->cost, circle->x[i < j ? i : j], circle->x[i < j ? j : i]),
                circle->cap);
}

/* An even ring has two ways to pair, and an odd one has a way for each point left out. Moving that
 * point two places on swaps one step of the ring for the one before it. Returns where the first
 * pair starts. */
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
  const nm_workspace *work = circle->work;
  nm_chain line = *circle;
  line.shape = NM_LINE;
  /* The first list borrows the second line's links, which are not written until it has been read.
   */
  ring open = drop_hidden(circle, &line, work->line_point, work->line_link + circle->n);

  line = cut_at_zero(open);
  open = drop_hidden(circle, &line, work->line_point, work->line_point + line.n);

  size_t k = around(open, best_start(open));
  for (size_t left = open.count; left > 1; left -= 2, k = around(open, k + 2)) {
    const int32_t next = open.point[around(open, k + 1)];
    circle->link[open.point[k]] = next;
    circle->link[next] = open.point[k];
  }
  return (size_t)open.point[k];
}
