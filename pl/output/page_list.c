#include "pl/output/page_list.h"

#include <string.h>

#include "pl/base/status.h"

typedef struct page_range {
    uint32_t first, last;
    bool has_odd, has_even;
} page_range;

static bool skip(const char **text, const char *word)
{
    const bool is_there = strncmp(*text, word, strlen(word)) == 0;
    *text += is_there ? strlen(word) : 0;
    return is_there;
}

static bool read_page(const char **text, uint32_t *page)
{
    const char *start = *text;
    uint64_t number = 0;
    for (; **text >= '0' && **text <= '9'; ++*text)
        number = PL_MIN(number * 10 + (uint64_t)(**text - '0'), UINT32_MAX);
    if (*text != start)
        *page = (uint32_t)number;
    return *text != start;
}

/* Reads one range and its comma. False at the end, or at a fault, where `*text` then stays. */
static bool read_range(const char **text, page_range *range)
{
    const char *next = *text;
    *range = (page_range){1, UINT32_MAX, true, true};
    range->has_odd = !skip(&next, "even");
    range->has_even = !range->has_odd || !skip(&next, "odd");
    if (next == *text || skip(&next, ":")) {
        const bool has_first = read_page(&next, &range->first);
        if (skip(&next, "-"))
            read_page(&next, &range->last);
        else if (has_first)
            range->last = range->first;
        else
            return false;
    }
    if (range->first == 0 || range->first > range->last || (*next && !skip(&next, ",")))
        return false;
    *text = next;
    return true;
}

bool pl_page_list_is_valid(const pl_page_list *list)
{
    const char *text = list->ranges;
    page_range range;
    while (text && read_range(&text, &range))
        continue;
    return !text || (*text == '\0' && text != list->ranges);
}

bool pl_page_list_has(const pl_page_list *list, uint32_t page)
{
    if (page < list->first || page > list->last)
        return false;
    page_range range;
    for (const char *text = list->ranges; text && read_range(&text, &range);)
        if (page >= range.first && page <= range.last &&
            (page % 2 ? range.has_odd : range.has_even))
            return true;
    return !list->ranges;
}

uint32_t pl_page_list_end(const pl_page_list *list)
{
    uint32_t end = list->ranges ? 0 : UINT32_MAX;
    page_range range;
    for (const char *text = list->ranges; text && read_range(&text, &range);)
        end = PL_MAX(end, range.last);
    return PL_MIN(end, list->last);
}
