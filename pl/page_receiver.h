/* What platen_on_page was given, on its way to the device that serves it. */
#ifndef PL_PAGE_RECEIVER_H
#define PL_PAGE_RECEIVER_H

#include "pl/platen.h"

typedef struct pl_page_receiver {
    platen_pixels format;
    platen_page_callback *callback;
    void *user;
} pl_page_receiver;

#endif
