/* Which pages of a run are wanted: -dFirstPage, -dLastPage and -sPageList. */
#ifndef PL_OUTPUT_PAGE_LIST_H
#define PL_OUTPUT_PAGE_LIST_H

#include <stdbool.h>
#include <stdint.h>

typedef struct pl_page_list {
    uint32_t first, last;
    const char *ranges; /* NULL, or such as "1,3-5,even:10-20,30-" or "odd" */
} pl_page_list;

bool pl_page_list_is_valid(const pl_page_list *list);
bool pl_page_list_has(const pl_page_list *list, uint32_t page);

/* No page after this one is wanted. */
uint32_t pl_page_list_end(const pl_page_list *list);

#endif
