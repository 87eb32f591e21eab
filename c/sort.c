/* Deals the values into buckets that each fit in the cache, and has radix.c finish those.
 *
 * Fresh memory is slow to touch, so the dealing is done in place. A bucket fills one chunk after
 * another. Its first is a tray, outside the array. Each time that any chunk fills, that many values
 * have been read, so the next can lie over them. The chunks are then put in their buckets' order.
 */
#include "sort.h"

#include "radix.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
  CHUNK = 500,        /* not a power of two, or the chunks would compete for places in the cache */
  BUCKET_SIZE = 4000, /* on average. Each bucket is a stream of writes, and more are slower. */
  MOST_BUCKETS = 1024,
  SAMPLES_A_BUCKET = 16,
  BINS = 4096
};

typedef struct {
  nm_run chunk;    /* the one that it is filling */
  uint32_t filled; /* of that */
  uint32_t chunks; /* how many it has in the array; and once they are gathered, where they start */
} bucket;

typedef struct {
  const double *values;
  nm_run dealt;
  nm_run trays;
  uint32_t *owners; /* the bucket of each chunk in the array, and as much room again */
  size_t chunks;
  nestmatch_report *report;
  nestmatch_status status;
  double least;
  double scale;
  uint16_t bin_bucket[BINS];
  size_t bucket_count;
  bucket *buckets;
} dealer;

static void check_finite(dealer *d, size_t k) {
  if (!isfinite(d->values[k]) && d->status == NESTMATCH_OK) {
    d->status = nm_fail(d->report, NESTMATCH_BAD_POSITION, k, d->values[k], 0);
  }
}

/* At least BINS if outside them, or not finite. Adding 2^52 leaves the nearest integer in the low
 * bits, with no conversion to check. */
NM_SPECIALISED uint64_t bin_of(double value, double least, double scale) {
  return (nm_bits){(value - least) * scale + 0x1p52}.bits - (nm_bits){0x1p52}.bits;
}

/* Buckets go by value: by bits, data that straddle 0 would fill only a few. A sample's range is cut
 * into equal bins, and neighbouring bins are joined until they have a bucket's share of it. */
NM_APART void choose_buckets(dealer *d, size_t n) {
  const size_t stride = n / (d->bucket_count * SAMPLES_A_BUCKET) + 1;
  double most = -DBL_MAX;
  d->least = DBL_MAX;
  for (size_t k = 0; k < n; k += stride) {
    d->least = nm_min(d->least, d->values[k]);
    most = nm_max(most, d->values[k]);
  }
  d->scale = (BINS - 1) / nm_max(most - d->least, 1e-300);
  memset(d->bin_bucket, 0, sizeof d->bin_bucket);
  for (size_t k = 0; k < n; k += stride) {
    d->bin_bucket[bin_of(d->values[k], d->least, d->scale) % BINS]++;
  }
  for (size_t bin = 0, before = 0; bin < BINS; bin++) {
    const size_t count = d->bin_bucket[bin];
    d->bin_bucket[bin] = (uint16_t)(before * d->bucket_count / (n / stride + 2));
    before += count;
  }
  for (size_t b = 0; b < d->bucket_count; b++) {
    d->buckets[b] = (bucket){nm_run_from(d->trays, b * CHUNK), 0, 0};
  }
}

NM_APART void open_chunk(dealer *d, bucket *b) {
  *b = (bucket){nm_run_from(d->dealt, d->chunks * CHUNK), 0, b->chunks + 1};
  d->owners[d->chunks++] = (uint32_t)(b - d->buckets);
}

static void deal_block(void *state, size_t start, size_t end) {
  dealer *d = state;
  const double *values = d->values;
  bucket *buckets = d->buckets;
  const double least = d->least;
  const double scale = d->scale;
  for (size_t k = start; k < end; k++) {
    const double value = values[k] + 0.0; /* -0 and 0 are one position */
    uint64_t bin = bin_of(value, least, scale);
    if (NM_SELDOM(bin >= BINS)) {
      check_finite(d, k);
      bin = value < least ? 0 : BINS - 1;
    }
    bucket *b = buckets + d->bin_bucket[bin];
    const uint32_t place = b->filled++;
    b->chunk.values[place] = value;
    b->chunk.order[place] = (int32_t)k;
    if (NM_SELDOM(place + 1 == CHUNK)) {
      open_chunk(d, b);
    }
  }
}

/* Follows each cycle of the chunks' moves backwards, with its first chunk held aside. */
NM_APART void gather_chunks(dealer *d, nm_run aside) {
  uint32_t *source = d->owners + d->chunks;
  for (size_t b = 1; b < d->bucket_count; b++) {
    d->buckets[b].chunks += d->buckets[b - 1].chunks;
  }
  for (size_t c = d->chunks; c-- > 0;) {
    source[--d->buckets[d->owners[c]].chunks] = (uint32_t)c;
  }
  for (size_t first = 0; first < d->chunks; first++) {
    if (source[first] != first) {
      nm_copy_run(aside, nm_run_from(d->dealt, first * CHUNK), CHUNK);
    }
    for (size_t c = first; source[c] != c;) {
      const size_t from = source[c];
      nm_copy_run(nm_run_from(d->dealt, c * CHUNK),
                  from == first ? aside : nm_run_from(d->dealt, from * CHUNK), CHUNK);
      source[c] = (uint32_t)c;
      c = from;
    }
  }
}

/* From the right, since no bucket's place starts to the left of its chunks. */
static void finish_buckets(const dealer *d, size_t n, const nm_radix_room *room) {
  for (size_t b = d->bucket_count, end = d->chunks; b-- > 0; end = d->buckets[b].chunks) {
    const size_t start = d->buckets[b].chunks;
    const size_t size = (end - start) * CHUNK + d->buckets[b].filled;
    const size_t in_tray = size < CHUNK ? size : CHUNK;
    nm_copy_run(room->spare, nm_run_from(d->trays, b * CHUNK), in_tray);
    nm_copy_run(nm_run_from(room->spare, in_tray), nm_run_from(d->dealt, start * CHUNK),
                size - in_tray);
    n -= size;
    nm_sort_spare(room, nm_run_from(d->dealt, n), size);
  }
}

static void sort_long(dealer *d, size_t n, const nm_radix_room *room) {
  choose_buckets(d, n);
  nm_in_blocks(deal_block, d, 0, n);
  if (d->status == NESTMATCH_OK) {
    gather_chunks(d, room->spare);
    finish_buckets(d, n, room);
  }
}

static void sort_short(dealer *d, size_t n, const nm_radix_room *room) {
  for (size_t k = 0; k < n; k++) {
    check_finite(d, k);
    room->spare.values[k] = d->values[k] + 0.0;
    room->spare.order[k] = (int32_t)k;
  }
  if (d->status == NESTMATCH_OK) {
    nm_sort_spare(room, d->dealt, n);
  }
}

nestmatch_status nm_sort_checked(const double *values, size_t n, double *sorted, int32_t *order,
                                 nestmatch_report *report) {
  const size_t wanted = n > NM_IN_CACHE ? n / BUCKET_SIZE : 0;
  const size_t count = wanted < MOST_BUCKETS ? wanted : MOST_BUCKETS;
  /* The trays, and then the spare run. Little of that is ever touched, unless one bucket takes most
   * of the values. */
  const size_t held = count * CHUNK + n;
  const size_t tags = 2 * (n < NM_IN_CACHE ? n : NM_IN_CACHE);
  const size_t words = count * sizeof(bucket) / sizeof(uint32_t) + 3 * held + tags + n / CHUNK * 2;
  bucket *block = nm_allocate(words, sizeof(uint32_t));
  if (!block) {
    return NESTMATCH_NO_MEMORY;
  }
  dealer d; /* its bins are cleared only if they are used */
  d.values = values;
  d.dealt.values = sorted;
  d.dealt.order = order;
  d.buckets = block;
  d.bucket_count = count;
  d.trays.values = (double *)(block + count);
  d.trays.order = (int32_t *)(d.trays.values + held);
  const nm_radix_room room = {nm_run_from(d.trays, count * CHUNK),
                              (uint32_t *)(d.trays.order + held)};
  d.owners = room.tags + tags;
  d.chunks = 0;
  d.report = report;
  d.status = NESTMATCH_OK;
  (count > 0 ? sort_long : sort_short)(&d, n, &room);
  free(block);
  return d.status;
}

bool nm_sort(const double *values, size_t n, double *sorted, int32_t *order) {
  nestmatch_report unused;
  return nm_sort_checked(values, n, sorted, order, &unused) == NESTMATCH_OK;
}
