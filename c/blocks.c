#include "support.h"

void nm_in_blocks(nm_block_work *work, void *state, size_t start, size_t end) {
  for (; start < end; start += NM_BLOCK) {
    work(state, start, end - start < NM_BLOCK ? end : start + NM_BLOCK);
  }
}
