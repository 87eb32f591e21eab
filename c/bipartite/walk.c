#include "walk.h"

#include "../base/memory.h"
#include "../base/sort.h"

typedef struct {
  nm_walk *walk;
  nm_heights heights;
  int32_t *point; /* by rank: the point that the level follows */
  double *keys;   /* scratch */
  int32_t *spare; /* scratch */
} tracer;

/* Puts the n levels from rank `start`, whose high parts are equal, in the order of their lows. */
static bool sort_lows(const tracer *t, size_t start, size_t n) {
  nm_sum *level = t->walk->level + start;
  int32_t *point = t->point + start;
  for (size_t k = 0; k < n; k++) {
    t->keys[k] = level[k].low;
  }
  if (!nm_sort(t->keys, n, t->keys, t->spare)) {
    return false;
  }
  for (size_t k = 0; k < n; k++) {
    level[k].low = t->keys[k];
    t->spare[k] = point[t->spare[k]];
  }
  for (size_t k = 0; k < n; k++) {
    point[k] = t->spare[k];
  }
  return true;
}

static void list_by_rank(const tracer *t) {
  for (size_t r = 0; r < t->walk->count; r++) {
    t->walk->level[r] = t->heights.after[t->point[r]];
  }
}

static bool sort_levels(const tracer *t) {
  const size_t count = t->walk->count;
  nm_sum *level = t->walk->level;
  for (size_t k = 0; k < count; k++) {
    t->keys[k] = t->heights.after[k].high;
  }
  if (!nm_sort(t->keys, count, t->keys, t->point)) {
    return false;
  }
  list_by_rank(t);
  for (size_t start = 0, end = 1; start < count; start = end++) {
    bool sorted = true;
    for (; end < count && level[end].high == level[start].high; end++) {
      sorted &= level[end - 1].low <= level[end].low;
    }
    if (!sorted && !sort_lows(t, start, end - start)) {
      return false;
    }
  }
  return true;
}

/* Gives each point the lowest point of its cluster, and returns whether any cluster has unequal
 * levels. */
static bool find_clusters(const tracer *t, int32_t *cluster) {
  const nm_sum *level = t->walk->level;
  const double tolerance = t->heights.tolerance;
  bool unequal = false;
  for (size_t r = 0, lowest = 0; r < t->walk->count; r++) {
    const double gap = nm_thickness(level[r > 0 ? r - 1 : 0], level[r]);
    lowest = gap > tolerance ? r : lowest;
    unequal |= gap > 0 && gap <= tolerance;
    cluster[t->point[r]] = t->point[lowest];
  }
  return unequal;
}

/* A run of equal levels takes the middle one of its ranks. A level that the walk often returns to
 * then has many unused ranks on each side, so halving the ranks soon cuts next to it. */
static void rank_levels(const tracer *t, bool break_ties) {
  const nm_walk *walk = t->walk;
  for (size_t start = 0, end = 1; start < walk->count; start = end++) {
    while (!break_ties && end < walk->count &&
           nm_thickness(walk->level[start], walk->level[end]) == 0) {
      end++;
    }
    for (size_t r = start; r < end; r++) {
      walk->rank[t->point[r]] = (int32_t)((start + end) / 2);
    }
  }
}

void nm_walk_allocate(nm_walk *walk, size_t count) {
  walk->count = count;
  walk->storage = NM_ALLOCATE_ARRAYS(NM_ARRAY(walk->level, count), NM_ARRAY(walk->rank, count));
}

bool nm_walk_rank(nm_walk *walk, const nm_heights *heights, bool break_ties) {
  const size_t count = walk->count;
  tracer t = {.walk = walk, .heights = *heights};
  void *scratch = NM_ALLOCATE_ARRAYS(NM_ARRAY(t.keys, count), NM_ARRAY(t.point, count),
                                     NM_ARRAY(t.spare, count));
  const bool done = walk->storage && scratch && sort_levels(&t);
  if (done) {
    /* These three arrays are free until the levels are ranked. */
    const nm_clusters clusters = {walk->rank, t.spare, t.keys};
    if (find_clusters(&t, clusters.of)) {
      nm_judge_clusters(heights, &clusters);
      nm_merge_clusters(heights, &clusters);
      list_by_rank(&t);
    }
    rank_levels(&t, break_ties);
  }
  free(scratch);
  return done;
}

bool nm_walk_trace(nm_walk *walk, const nm_signed_measure *measure, bool break_ties) {
  /* The walk comes first, so that what is freed below leaves one gap, which can be used again. In
   * the other order, the wasm's memory grows by an eighth more. */
  nm_walk_allocate(walk, nm_walk_length(measure));
  nm_sum *after = nm_allocate(walk->count, sizeof *after);
  if (!after) {
    return false;
  }
  const nm_heights heights = nm_find_heights(measure, after);
  const bool done = nm_walk_rank(walk, &heights, break_ties);
  free(after);
  return done;
}
