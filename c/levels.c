#include "levels.h"

#include <string.h>

/* The walk's range and end, counted from its lowest level. */
typedef struct {
  size_t start;
  size_t end;
  size_t top;
} outline;

static size_t goes_up(const nm_points *points, size_t place, size_t a_count) {
  return (size_t)nm_index_at(points, place) < a_count;
}

static outline find_outline(const nm_points *points, size_t a_count) {
  ptrdiff_t level = 0;
  ptrdiff_t lowest = 0;
  ptrdiff_t highest = 0;
  for (size_t k = 0; k < points->n; k++) {
    level += 2 * (ptrdiff_t)goes_up(points, k, a_count) - 1;
    lowest = level < lowest ? level : lowest;
    highest = level > highest ? level : highest;
  }
  return (outline){(size_t)-lowest, (size_t)(level - lowest), (size_t)(highest - lowest)};
}

/* Round a circle, a walk that ends `drift` levels from its start goes on from there. So the points
 * that cross level h on one turn cross h + drift on the next, and levels a drift apart are one
 * chain. Lists the levels so that each chain's follow one another, in the order of their turns. */
typedef struct {
  size_t drift; /* 0 where each level is a chain */
  size_t turns;
  bool rising;
} winding;

static size_t slot_of(winding w, size_t level) {
  if (w.drift == 0) {
    return level;
  }
  const size_t turn = w.rising ? w.turns - 1 - level / w.drift : level / w.drift;
  return level % w.drift * w.turns + turn;
}

/* A counting sort. Counts go two entries late, so that the sums are one late, and filling leaves
 * them in place. */
static void sort_by_slot(const nm_points *points, size_t a_count, size_t start, winding w,
                         size_t slots, const nm_levels *levels) {
  uint32_t *starts = levels->starts;
  memset(starts, 0, (slots + 2) * sizeof *starts);
  for (size_t k = 0, at = start; k < points->n; k++) {
    const size_t up = goes_up(points, k, a_count);
    starts[slot_of(w, at + up - 1) + 2]++;
    at += 2 * up - 1;
  }
  for (size_t slot = 2; slot < slots + 2; slot++) {
    starts[slot] += starts[slot - 1];
  }
  for (size_t k = 0, at = start; k < points->n; k++) {
    const size_t up = goes_up(points, k, a_count);
    const size_t slot = slot_of(w, at + up - 1);
    const uint32_t member = starts[slot + 1]++;
    levels->members[member] = (int32_t)k;
    if (levels->turn) {
      levels->turn[member] = (int32_t)slot;
    }
    at += 2 * up - 1;
  }
}

bool nm_group_by_level(const nm_problem *problem, size_t a_count, nm_levels *levels) {
  const nm_points *points = &problem->points;
  const size_t n = points->n;
  const outline walk = find_outline(points, a_count);
  winding w = {.turns = 1, .rising = walk.end > walk.start};
  *levels = (nm_levels){.count = walk.top};
  if (walk.end != walk.start && nm_goes_round(problem, points->x, n)) {
    levels->count = w.drift = w.rising ? walk.end - walk.start : walk.start - walk.end;
    w.turns = (walk.top + w.drift - 1) / w.drift;
  }
  const size_t slots = levels->count * w.turns;
  levels->members = nm_allocate(n + slots + 2 + (w.drift > 0 ? n : 0), sizeof *levels->members);
  if (!levels->members) {
    return false;
  }
  levels->starts = (uint32_t *)(levels->members + n);
  levels->turn = w.drift > 0 ? levels->members + n + slots + 2 : NULL;
  sort_by_slot(points, a_count, walk.start, w, slots, levels);
  for (size_t c = 0; c < levels->count; c++) {
    levels->starts[c + 1] = levels->starts[(c + 1) * w.turns];
    const size_t length = levels->starts[c + 1] - levels->starts[c];
    levels->longest = length > levels->longest ? length : levels->longest;
  }
  return true;
}
