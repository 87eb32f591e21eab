/* Transport at a cost in proportion to distance, between equal totals on a line.
 *
 * Every layer of the walk then pairs neighbours, so one stack finds the plan: push steps while the
 * walk moves away from 0, and pop them while it returns. The levels are compared as they are, with
 * no ranks. Rounding shows up as thin slices, and is taken out of those afterwards. */
#include "../base/memory.h"
#include "planner.h"

/* A point's step, or what is left of it. It starts where the step before it ends. A level is named
 * by the point that it follows. */
typedef struct {
  int32_t point;
  int32_t end;
} open_step;

/* The mass between two levels, which goes from one point to another. */
typedef struct {
  int32_t up;
  int32_t down;
  int32_t bottom;
  int32_t top;
} slice;

typedef struct {
  nm_heights heights;
  open_step *steps;
  size_t step_count;
  slice *slices; /* each uses up a step, so there are no more than points */
  size_t slice_count;
} stacker;

/* Equal levels are ordered by their points. A tie is then a slice of no thickness. */
NM_ALWAYS_INLINE bool is_lower(const nm_sum *after, int32_t p, int32_t q) {
  if (after[p].high != after[q].high) {
    return after[p].high < after[q].high;
  }
  return after[p].low != after[q].low ? after[p].low < after[q].low : p < q;
}

/* Pairs each step with the steps before it that it goes back over, as far as those lie within
 * `reach` of its point. What is left of the steps stays in the list, whose start is the stack. */
static void cancel_steps(stacker *s, double reach) {
  const double *x = s->heights.measure->x;
  const nm_sum *after = s->heights.after;
  const int32_t origin = (int32_t)s->heights.count - 1;
  open_step *kept = s->steps;
  size_t depth = 0;
  int32_t at = origin;
  for (size_t k = 0; k < s->step_count; k++) {
    const open_step next = s->steps[k];
    while (at != next.end && depth > 0 && x[next.point] - x[kept[depth - 1].point] <= reach) {
      open_step *last = &kept[depth - 1];
      const int32_t last_start = depth > 1 ? last[-1].end : origin;
      const bool rose = is_lower(after, last_start, at);
      if (rose == is_lower(after, at, next.end)) {
        break;
      }
      const int32_t shared_end =
          rose == is_lower(after, next.end, last_start) ? last_start : next.end;
      s->slices[s->slice_count++] = rose ? (slice){last->point, next.point, shared_end, at}
                                         : (slice){next.point, last->point, at, shared_end};
      at = shared_end;
      last->end = shared_end;
      depth -= shared_end == last_start;
    }
    if (at != next.end) {
      kept[depth++] = next;
      at = next.end;
    }
  }
  s->step_count = depth;
}

static double mass_of_slice(const stacker *s, slice piece) {
  return nm_thickness(s->heights.after[piece.bottom], s->heights.after[piece.top]);
}

static bool has_thin_slice(const stacker *s) {
  for (size_t k = 0; k < s->slice_count; k++) {
    const double mass = mass_of_slice(s, s->slices[k]);
    if (mass > 0 && mass <= s->heights.tolerance) {
      return true;
    }
  }
  return false;
}

/* Union-find with path halving. */
static int32_t cluster_of(int32_t *cluster, int32_t point) {
  while (cluster[point] != point) {
    cluster[point] = cluster[cluster[point]];
    point = cluster[point];
  }
  return point;
}

/* Puts the two levels of each thin slice, or of each tie, in one cluster. */
static void join_close_levels(const stacker *s, int32_t *cluster) {
  const int32_t n = (int32_t)s->heights.count;
  for (int32_t k = 0; k < n; k++) {
    cluster[k] = k;
  }
  for (size_t k = 0; k < s->slice_count; k++) {
    const slice piece = s->slices[k];
    if (mass_of_slice(s, piece) <= s->heights.tolerance) {
      const int32_t lower = cluster_of(cluster, piece.bottom);
      cluster[cluster_of(cluster, piece.top)] = lower;
    }
  }
  for (int32_t k = 0; k < n; k++) {
    cluster[k] = cluster_of(cluster, k);
  }
}

/* Usually rounding explains every thin slice, and their own levels can be merged. That takes a
 * third less time on decimal masses than a sort does. But if one is real, the masses differ at this
 * fine scale, and each level must be judged among all those near it. Returns false when memory runs
 * out.
 */
static bool remove_rounding(const stacker *s) {
  const size_t n = s->heights.count;
  nm_clusters clusters;
  void *storage = NM_ALLOCATE_ARRAYS(NM_ARRAY(clusters.of, n), NM_ARRAY(clusters.last_visit, n),
                                     NM_ARRAY(clusters.error_so_far, n));
  if (!storage) {
    return false;
  }
  join_close_levels(s, clusters.of);
  const bool any_real = nm_judge_clusters(&s->heights, &clusters);
  if (!any_real) {
    nm_merge_clusters(&s->heights, &clusters);
  }
  free(storage);
  if (!any_real) {
    return true;
  }
  nm_walk walk;
  nm_walk_allocate(&walk, s->heights.count);
  const bool done = nm_walk_rank(&walk, &s->heights, false);
  free(walk.storage);
  return done;
}

/* Mass moves to the right wherever the walk is above 0, so f falls there at the cost's slope. */
static void integrate_sign(const nm_heights *heights, double slope, double *f) {
  const double *x = heights->measure->x;
  nm_sum value = {0, 0};
  f[0] = 0;
  for (size_t k = 1; k < heights->count; k++) {
    const double level = heights->after[k - 1].high;
    value = nm_add(value, ((level < 0) - (level > 0)) * slope * (x[k] - x[k - 1]));
    f[k] = nm_total(value);
  }
}

static void add_slices(nm_plan *plan, const stacker *s, double slope) {
  const double *x = s->heights.measure->x;
  for (size_t k = 0; k < s->slice_count; k++) {
    const slice piece = s->slices[k];
    const nm_flow flow = {piece.up, piece.down, mass_of_slice(s, piece)};
    if (flow.mass > 0) {
      nm_plan_append(plan, flow, slope * fabs(x[flow.to] - x[flow.from]));
    }
  }
}

bool nm_plan_linear(nm_plan *plan, double slope, const nm_signed_measure *measure, double *f) {
  const size_t n = measure->n;
  if (n == 0) {
    return true;
  }
  nm_sum *after = NULL;
  stacker s = {.step_count = n};
  void *storage =
      NM_ALLOCATE_ARRAYS(NM_ARRAY(after, n), NM_ARRAY(s.steps, n), NM_ARRAY(s.slices, n));
  if (!storage) {
    return false;
  }
  s.heights = nm_find_heights(measure, after);
  if (f) {
    integrate_sign(&s.heights, slope, f);
  }
  for (int32_t k = 0; (size_t)k < n; k++) {
    s.steps[k] = (open_step){k, k};
  }
  cancel_steps(&s, 0); /* mass that both sides have at one position stays there */
  cancel_steps(&s, INFINITY);
  NM_ASSERT(s.step_count == 0 && s.slice_count <= n);
  const bool done =
      (!has_thin_slice(&s) || remove_rounding(&s)) && nm_plan_reserve(plan, s.slice_count);
  if (done) {
    add_slices(plan, &s, slope);
  }
  free(storage);
  return done;
}

double nm_area_under_walk(const nm_signed_measure *measure) {
  nm_sum level = {0, 0};
  nm_sum area = {0, 0};
  for (size_t k = 1; k < measure->n; k++) {
    level = nm_add(level, measure->mass[k - 1]);
    area = nm_add(area, fabs(nm_total(level)) * (measure->x[k] - measure->x[k - 1]));
  }
  return nm_total(area);
}
