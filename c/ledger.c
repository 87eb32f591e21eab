#include "ledger.h"

#include "sort.h"

#include <stdlib.h>

enum { INDEX_BITS = 24, LEAST_ROOM = 64 };

_Static_assert(NESTMATCH_MAX_TRANSPORT_POINTS < 1 << INDEX_BITS, "an index must fit its bits");

/* Moves the entries into new room, sorted, and with one entry a pair. */
static bool consolidate(nm_ledger *ledger, size_t room) {
  double *pair = nm_allocate(room, 2 * sizeof *pair);
  int32_t *order = nm_allocate(ledger->count, sizeof *order);
  if (!pair || !order || !nm_sort(ledger->pair, ledger->count, pair, order)) {
    free(pair);
    free(order);
    return false;
  }
  double *mass = pair + room;
  size_t kept = 0;
  for (size_t k = 0; k < ledger->count; k++) {
    if (kept == 0 || pair[k] != pair[kept - 1]) {
      pair[kept] = pair[k];
      mass[kept++] = 0;
    }
    mass[kept - 1] += ledger->mass[order[k]];
  }
  free(order);
  free(ledger->pair);
  *ledger = (nm_ledger){pair, mass, kept, room};
  return true;
}

bool nm_ledger_add(nm_ledger *ledger, int32_t from, int32_t to, double mass) {
  if (ledger->count == ledger->room) {
    if (!consolidate(ledger, ledger->room)) {
      return false;
    }
    if (2 * ledger->count >= ledger->room && !consolidate(ledger, 4 * ledger->count + LEAST_ROOM)) {
      return false;
    }
  }
  ledger->pair[ledger->count] = (double)((int64_t)from << INDEX_BITS | to);
  ledger->mass[ledger->count++] = mass;
  return true;
}

bool nm_ledger_export(nm_ledger *ledger, nestmatch_flows *flows) {
  if (!consolidate(ledger, ledger->count)) {
    return false;
  }
  const size_t count = ledger->count;
  double *mass = nm_allocate(count, sizeof *mass + 2 * sizeof(int32_t));
  if (!mass) {
    return false;
  }
  int32_t *from = (int32_t *)(mass + count);
  *flows = (nestmatch_flows){.from = from, .to = from + count, .mass = mass, .count = count};
  for (size_t k = 0; k < count; k++) {
    const int64_t pair = (int64_t)ledger->pair[k];
    flows->from[k] = (int32_t)(pair >> INDEX_BITS);
    flows->to[k] = (int32_t)(pair & ((1 << INDEX_BITS) - 1));
    flows->mass[k] = ledger->mass[k];
  }
  return true;
}

void nm_ledger_free(nm_ledger *ledger) {
  free(ledger->pair);
}

void nestmatch_flows_free(nestmatch_flows *flows) {
  free(flows->mass);
  *flows = (nestmatch_flows){0};
}
