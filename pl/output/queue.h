/* Takes pages through a device's four steps (pl/device.h) on a pool of threads. It holds only a
 * few pages and parts, so memory does not grow with the job. When it is full, the interpreter's
 * thread works too. */
#ifndef PL_OUTPUT_QUEUE_H
#define PL_OUTPUT_QUEUE_H

#include "pl/device.h"

typedef struct pl_queue pl_queue;

typedef struct pl_queue_setup {
    const pl_device_procedures *procedures;
    void *device;
    uint32_t threads; /* counting the interpreter's */

    /* Gets each part in order, one call at a time. If `failure` is not PL_OK, the part could not
     * be made and no more of its page will come. A result other than PL_OK ends all output. */
    pl_status (*deliver)(void *user, const pl_page *page, const pl_part *part, pl_status failure);
    void *user;
} pl_queue_setup;

pl_status pl_queue_new(pl_context *context, const pl_queue_setup *setup, pl_queue **queue);

/* Drains it first. */
void pl_queue_drop(pl_queue *queue);

/* Both return the failure that ended output, if there was one. */
pl_status pl_queue_submit(pl_queue *queue, const pl_page *page);
pl_status pl_queue_drain(pl_queue *queue);

#endif
