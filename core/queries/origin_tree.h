/*
 * The answer to where a value came from. Each byte has a chain of the stores that carried it, the
 * latest first, which ends in what made it. Bytes share a row for as long as their stores are on
 * the same source lines, so the chains form a tree. A line comes only once in a chain.
 */
#pragma once

#include "machine/transfer.h"
#include "queries/subject.h"

enum {
    ORIGIN_SIZE_LIMIT = 256, /* of a value, in bytes */
    ORIGIN_ROOT = 0,
};

enum origin_node_kind {
    ORIGIN_STORE,
    ORIGIN_MAKER,
    /* For these, the transfer has only a position, and in `from` where the bytes were then. */
    ORIGIN_START,   /* of the run */
    ORIGIN_UNKNOWN, /* the history ends here, or the search did */
};

struct origin_node {
    enum origin_node_kind kind;
    size_t parent;
    struct transfer transfer; /* the latest */
    uint64_t count;           /* of the instructions that it stands for... */
    uint64_t earliest;        /* ...and the position of the first */
    uint64_t shift;           /* for bytes from a disk or never written: where, less their offset */
    bool has_byte[ORIGIN_SIZE_LIMIT];
};

/* All zeros is a tree with only its root. */
struct origin_tree {
    VECTOR(struct origin_node) nodes; /* the node numbered N is item N - 1 */
};

/*
 * Lengthens the chain of the byte at this offset in the value, which so far ends at `node`, and
 * returns its new end. `source` is the byte's address or disk offset before the transfer.
 */
size_t origin_tree_add(struct origin_tree *tree, size_t node, size_t offset,
                       enum origin_node_kind kind, const struct transfer *transfer,
                       uint64_t source);

void origin_tree_show(const struct origin_tree *tree, const struct image *image,
                      const struct subject *subject, struct buffer *out);
