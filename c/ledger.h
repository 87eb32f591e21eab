/* Gathers flows, in memory proportional to the number of distinct pairs. */
#ifndef NM_LEDGER_H
#define NM_LEDGER_H

#include "support.h"

/* Start from a zeroed ledger, and end with nm_ledger_free. */
typedef struct {
  double *pair; /* from and to, packed into a whole number so that nm_sort can order them */
  double *mass;
  size_t count;
  size_t room;
} nm_ledger;

/* These two return false when memory runs out. */
bool nm_ledger_add(nm_ledger *ledger, int32_t from, int32_t to, double mass);
bool nm_ledger_export(nm_ledger *ledger, nestmatch_flows *flows);
void nm_ledger_free(nm_ledger *ledger);

#endif
