/* Masses, cut into layers. Walk the merged points, up by each mass of a and down by each mass of b.
 * Between two neighbouring levels at which the walk pauses lies a layer, and the same points cross
 * it all the way through. */
#ifndef NM_LAYERS_H
#define NM_LAYERS_H

#include "support.h"

typedef struct {
  size_t count;
  nm_sum *floors; /* count + 1 levels, ascending: layer l lies between floors l and l + 1 */
  int32_t *visit; /* n + 1 values: point k takes the walk from floor visit[k] to visit[k + 1] */
} nm_layers;

/* Cuts the walk of n signed masses, which must sum to 0 but for rounding. Levels within `tolerance`
 * of each other become one floor, so that rounding leaves no crumbs, except where that would
 * disturb a mass that is itself nearly so small. Returns false when memory runs out; call
 * nm_layers_free either way. */
bool nm_layers_cut(nm_layers *layers, const double *rise, size_t n, double tolerance);
void nm_layers_free(nm_layers *layers);

/* Point k crosses the layers from its bottom floor up to, and not including, its top floor. */
static inline int32_t nm_bottom(const nm_layers *layers, size_t k) {
  return layers->visit[k] < layers->visit[k + 1] ? layers->visit[k] : layers->visit[k + 1];
}

static inline int32_t nm_top(const nm_layers *layers, size_t k) {
  return layers->visit[k] < layers->visit[k + 1] ? layers->visit[k + 1] : layers->visit[k];
}

static inline double nm_thickness(nm_sum bottom, nm_sum top) {
  return (top.high - bottom.high) + (top.low - bottom.low);
}

#endif
