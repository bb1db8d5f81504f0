#include "devices/codec/huffman.h"

#include <stdlib.h>

typedef struct node {
    uint32_t weight;
    uint16_t symbol;
    uint16_t parent;
} node;

static int compare_leaves(const void *left, const void *right)
{
    const node *a = left;
    const node *b = right;
    if (a->weight != b->weight)
        return a->weight < b->weight ? -1 : 1;
    return a->symbol - b->symbol;
}

/* The leaves are sorted, and so are the branches as they are made, so the lightest node is always
 * at the front of one of the two. Returns the greatest length. */
static uint32_t set_lengths(node *nodes, size_t leaf_count, codec_huffman_code *codes)
{
    const size_t root = 2 * leaf_count - 2;
    size_t leaf = 0;
    size_t branch = leaf_count;
    for (size_t made = leaf_count; made <= root; made++) {
        nodes[made].weight = 0;
        for (int child = 0; child < 2; child++) {
            const int takes_leaf =
                leaf < leaf_count && (branch == made || nodes[leaf].weight <= nodes[branch].weight);
            node *taken = &nodes[takes_leaf ? leaf++ : branch++];
            taken->parent = (uint16_t)made;
            nodes[made].weight += taken->weight;
        }
    }
    uint8_t depths[2 * CODEC_HUFFMAN_MOST_SYMBOLS];
    depths[root] = 0;
    for (size_t i = root; i-- > 0;) {
        depths[i] = (uint8_t)(depths[nodes[i].parent] + 1);
        if (i < leaf_count)
            codes[nodes[i].symbol].length = depths[i];
    }
    return depths[0];
}

static void set_bits(codec_huffman_code *codes, size_t count)
{
    uint32_t of_length[CODEC_HUFFMAN_LONGEST + 1] = {0};
    uint32_t next[CODEC_HUFFMAN_LONGEST + 1] = {0};
    for (size_t i = 0; i < count; i++)
        of_length[codes[i].length]++;
    for (size_t length = 2; length <= CODEC_HUFFMAN_LONGEST; length++)
        next[length] = (next[length - 1] + of_length[length - 1]) * 2;
    for (size_t i = 0; i < count; i++) {
        const uint32_t bits = next[codes[i].length]++;
        for (uint32_t bit = 0; bit < codes[i].length; bit++)
            codes[i].bits = (uint16_t)((uint32_t)codes[i].bits << 1 | (bits >> bit & 1));
    }
}

void codec_huffman_build(const uint32_t *frequencies, size_t count, uint32_t longest,
                         codec_huffman_code *codes)
{
    node nodes[2 * CODEC_HUFFMAN_MOST_SYMBOLS];
    size_t leaf_count = 0;
    for (size_t i = 0; i < count; i++) {
        codes[i] = (codec_huffman_code){0};
        if (frequencies[i] > 0)
            nodes[leaf_count++] = (node){.weight = frequencies[i], .symbol = (uint16_t)i};
    }
    for (uint16_t unused = 0; leaf_count < 2; unused++) {
        if (frequencies[unused] == 0)
            nodes[leaf_count++] = (node){.weight = 1, .symbol = unused};
    }
    qsort(nodes, leaf_count, sizeof *nodes, compare_leaves);
    /* Flattening the weights keeps their order and in the end balances the tree. */
    while (set_lengths(nodes, leaf_count, codes) > longest) {
        for (size_t i = 0; i < leaf_count; i++)
            nodes[i].weight = (nodes[i].weight + 1) / 2;
    }
    set_bits(codes, count);
}
