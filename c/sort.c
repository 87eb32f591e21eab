/* A radix sort that crosses main memory about once. The first pass deals the values into buckets of
 * equal width. Each bucket is then finished inside the cache, on the leading bits in which its own
 * values differ. Every further level settles at least 6 of the 64 bits, so clusters within
 * clusters cost a bounded number of passes. */
#include "sort.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
  FEW = 24,           /* a run this short is sorted by insertion */
  IN_CACHE = 1 << 14, /* a longer run than this is dealt into buckets first */
  MOST_BITS = 10,     /* of a digit, or of a bucket's number */
  MOST_BUCKETS = 1 << MOST_BITS
};

/* While a value is being sorted, its slot holds an integer that orders as the value does. */
typedef union {
  double value;
  uint64_t key;
} slot;

typedef struct {
  slot *slots;
  int32_t *order;
} run;

typedef struct {
  run spare;
  uint32_t *tags[2];
  uint32_t counts[2][MOST_BUCKETS];
} scratch;

static const uint64_t SIGN = UINT64_C(1) << 63;

static uint64_t key_of(double value) {
  const slot bits = {.value = value + 0.0}; /* -0 and 0 are one position */
  return bits.key ^ ((0 - (bits.key >> 63)) | SIGN);
}

static double value_of(uint64_t key) {
  const slot bits = {.key = key ^ (((key >> 63) - 1) | SIGN)};
  return bits.value;
}

static unsigned bit_length(uint64_t value) {
  unsigned length = 0;
  for (unsigned step = 32; step > 0; step /= 2) {
    length += (value >> length >> step) != 0 ? step : 0;
  }
  return length + 1;
}

static unsigned smaller(unsigned a, unsigned b) {
  return a < b ? a : b;
}

/* Buckets of a thousand or so values, if they spread evenly. Each is a stream of writes, so more of
 * them cost more. */
static unsigned bucket_bits(size_t n) {
  return smaller(bit_length(n >> 11 | 32), MOST_BITS);
}

static run run_from(run whole, size_t start) {
  return (run){whole.slots + start, whole.order + start};
}

static void copy_run(run to, run from, size_t n) {
  memcpy(to.slots, from.slots, n * sizeof *from.slots);
  memcpy(to.order, from.order, n * sizeof *from.order);
}

static void counts_to_starts(uint32_t *counts, size_t buckets) {
  uint32_t start = 0;
  for (size_t b = 0; b < buckets; b++) {
    const uint32_t count = counts[b];
    counts[b] = start;
    start += count;
  }
}

static void insertion_sort(run r, size_t n) {
  for (size_t k = 1; k < n; k++) {
    const uint64_t key = r.slots[k].key;
    const int32_t index = r.order[k];
    size_t to = k;
    for (; to > 0 && r.slots[to - 1].key > key; to--) {
      r.slots[to] = r.slots[to - 1];
      r.order[to] = r.order[to - 1];
    }
    r.slots[to].key = key;
    r.order[to] = index;
  }
}

static void sort_run(run r, size_t n, scratch *work);

/* Sorts on two digits, moving only 32-bit tags, then mends the groups that those left in doubt. */
static void sort_in_cache(run r, size_t n, uint64_t least, unsigned range_bits, scratch *work) {
  const unsigned place_bits = bit_length(n - 1); /* a tag is two digits and a place */
  const unsigned bits = smaller(smaller(place_bits - 1, (32 - place_bits) / 2), MOST_BITS);
  const unsigned shift = range_bits - smaller(range_bits, 2 * bits);
  const uint32_t digits = UINT32_C(1) << bits;
  uint32_t *low = work->counts[0];
  uint32_t *high = work->counts[1];
  uint32_t *tags = work->tags[0];
  uint32_t *by_low = work->tags[1];
  const run spare = work->spare;
  memset(low, 0, digits * sizeof *low);
  memset(high, 0, digits * sizeof *high);
  for (uint32_t k = 0; k < n; k++) {
    const uint32_t leading = (uint32_t)((r.slots[k].key - least) >> shift);
    tags[k] = leading << place_bits | k;
    low[leading & (digits - 1)]++;
    high[leading >> bits]++;
  }
  counts_to_starts(low, digits);
  counts_to_starts(high, digits);
  copy_run(spare, r, n);
  for (size_t k = 0; k < n; k++) {
    by_low[low[(tags[k] >> place_bits) & (digits - 1)]++] = tags[k];
  }
  for (size_t k = 0; k < n; k++) {
    const uint32_t tag = by_low[k];
    const uint32_t from = tag & ((1U << place_bits) - 1);
    const uint32_t to = high[tag >> place_bits >> bits]++;
    r.slots[to] = spare.slots[from];
    r.order[to] = spare.order[from];
  }
  for (size_t k = 1; k < n; k++) {
    if (r.slots[k].key < r.slots[k - 1].key) {
      const uint64_t group = (r.slots[k].key - least) >> shift;
      size_t start = k - 1;
      while (start > 0 && (r.slots[start - 1].key - least) >> shift == group) {
        start--;
      }
      while (k + 1 < n && (r.slots[k + 1].key - least) >> shift == group) {
        k++;
      }
      sort_run(run_from(r, start), k + 1 - start, work);
    }
  }
}

static void sort_buckets(run r, const uint32_t *ends, size_t buckets, scratch *work) {
  for (size_t b = 0, start = 0; b < buckets; start = ends[b++]) {
    if (ends[b] - start > 1) {
      sort_run(run_from(r, start), ends[b] - start, work);
    }
  }
}

static void split_by_bits(run r, size_t n, uint64_t least, unsigned range_bits, scratch *work) {
  const size_t buckets = (size_t)1 << bucket_bits(n);
  const unsigned shift = range_bits - smaller(range_bits, bucket_bits(n));
  const run spare = work->spare;
  uint32_t next[MOST_BUCKETS] = {0};
  for (size_t k = 0; k < n; k++) {
    next[(r.slots[k].key - least) >> shift]++;
  }
  counts_to_starts(next, buckets);
  copy_run(spare, r, n);
  for (size_t k = 0; k < n; k++) {
    const uint32_t to = next[(spare.slots[k].key - least) >> shift]++;
    r.slots[to] = spare.slots[k];
    r.order[to] = spare.order[k];
  }
  sort_buckets(r, next, buckets, work);
}

static void sort_run(run r, size_t n, scratch *work) {
  if (n <= FEW) {
    insertion_sort(r, n);
    return;
  }
  uint64_t least = UINT64_MAX;
  uint64_t most = 0;
  for (size_t k = 0; k < n; k++) {
    least = r.slots[k].key < least ? r.slots[k].key : least;
    most = r.slots[k].key > most ? r.slots[k].key : most;
  }
  if (least == most) {
    return;
  }
  if (n <= IN_CACHE) {
    sort_in_cache(r, n, least, bit_length(most - least), work);
  } else {
    split_by_bits(r, n, least, bit_length(most - least), work);
  }
}

/* The first pass goes by value: by bits, data that straddle 0 would fill only a few buckets. */
typedef struct {
  const double *values;
  run dealt;
  double least;
  double scale;
  uint32_t next[MOST_BUCKETS];
} dealer;

/* Adding 2^52 leaves the nearest integer in the low bits, with no conversion to check. */
NM_SPECIALISED uint32_t bucket_of(double value, double least, double scale) {
  const slot rounded = {.value = (value - least) * scale + 0x1p52};
  return (uint32_t)rounded.key;
}

static void count_block(void *state, size_t start, size_t end) {
  dealer *d = state;
  const double *values = d->values;
  const double least = d->least;
  const double scale = d->scale;
  for (size_t k = start; k < end; k++) {
    d->next[bucket_of(values[k], least, scale)]++;
  }
}

static void deal_block(void *state, size_t start, size_t end) {
  dealer *d = state;
  const double *values = d->values;
  const run dealt = d->dealt;
  const double least = d->least;
  const double scale = d->scale;
  for (size_t k = start; k < end; k++) {
    const uint32_t to = d->next[bucket_of(values[k], least, scale)]++;
    dealt.slots[to].key = key_of(values[k]);
    dealt.order[to] = (int32_t)k;
  }
}

/* Returns the number of buckets, whose ends are in d->next. A range that is too wide or too narrow
 * to divide makes just one. */
static size_t deal(dealer *d, size_t n, nm_range range) {
  const double width = range.most - range.least;
  if (n <= IN_CACHE || !(width > 1e-300 && width <= DBL_MAX)) {
    for (size_t k = 0; k < n; k++) {
      d->dealt.slots[k].key = key_of(d->values[k]);
      d->dealt.order[k] = (int32_t)k;
    }
    d->next[0] = (uint32_t)n;
    return 1;
  }
  const size_t buckets = (size_t)1 << bucket_bits(n);
  d->least = range.least;
  d->scale = (double)(buckets - 1) / width;
  memset(d->next, 0, sizeof d->next);
  nm_in_blocks(count_block, d, 0, n);
  counts_to_starts(d->next, buckets);
  nm_in_blocks(deal_block, d, 0, n);
  return buckets;
}

typedef struct {
  const slot *keys;
  slot *sorted;
} writer;

static void write_values(void *state, size_t start, size_t end) {
  const writer w = *(writer *)state;
  for (size_t k = start; k < end; k++) {
    w.sorted[k].value = value_of(w.keys[k].key);
  }
}

bool nm_sort_within(nm_range range, size_t n, double *sorted, int32_t *order) {
  /* Little of the spare room is ever touched, unless one bucket takes most of the values. */
  const size_t tags = n < IN_CACHE ? n : IN_CACHE;
  slot *block = nm_allocate(5 * n + 2 * tags, sizeof(uint32_t));
  if (!block) {
    return false;
  }
  dealer d;
  d.values = range.values;
  d.dealt = (run){range.values == sorted ? block : (slot *)sorted, order};
  scratch work;
  work.spare = (run){block + n, (int32_t *)(block + 2 * n)};
  work.tags[0] = (uint32_t *)(work.spare.order + n);
  work.tags[1] = work.tags[0] + tags;
  writer w = {d.dealt.slots, (slot *)sorted};
  const size_t buckets = deal(&d, n, range);
  for (size_t b = 0, start = 0; b < buckets; start = d.next[b++]) {
    sort_run(run_from(d.dealt, start), d.next[b] - start, &work);
    nm_in_blocks(write_values, &w, start, d.next[b]);
  }
  free(block);
  return true;
}

static void range_block(void *state, size_t start, size_t end) {
  nm_range *range = state;
  const double *values = range->values;
  double least = range->least;
  double most = range->most;
  for (size_t k = start; k < end; k++) {
    if (!(values[k] >= least && values[k] <= most)) {
      range->finite &= isfinite(values[k]);
      least = nm_min(least, values[k]);
      most = nm_max(most, values[k]);
    }
  }
  range->least = least;
  range->most = most;
}

nm_range nm_range_of(const double *values, size_t n) {
  nm_range range = {values, DBL_MAX, -DBL_MAX, true};
  nm_in_blocks(range_block, &range, 0, n);
  return range;
}

bool nm_sort(const double *values, size_t n, double *sorted, int32_t *order) {
  return nm_sort_within(nm_range_of(values, n), n, sorted, order);
}
