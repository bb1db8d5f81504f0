#include "pl/output/queue.h"

#include <pthread.h>
#include <signal.h>

enum {
    MOST_THREADS = 64,
    PAGE_SLOTS = 2 * MOST_THREADS + 2,
    PART_SLOTS = 256,
    PAGE_BYTES_PER_THREAD = 4 << 20,
    PART_BYTES_PER_THREAD = 1 << 20
};

typedef struct queued_page {
    const pl_page *page;
    void *work;
    size_t weight;
    bool is_prepared;
    uint32_t part_count, parts_started, parts_encoded;
    pl_status failure;
    bool is_abandoned; /* its failure was delivered */
} queued_page;

typedef struct queued_part {
    pl_part part;
    pl_buffer bytes;
    bool is_encoded;
} queued_part;

/* Pages and parts are rings, with counters that only grow:
 * pages_written <= pages_split <= pages_started <= pages_added. */
struct pl_queue {
    pl_context *context;
    pl_queue_setup setup;
    pthread_t workers[MOST_THREADS];
    uint32_t worker_count;
    void *own_scratch;

    pthread_mutex_t lock; /* guards all below */
    pthread_cond_t changed;
    queued_page pages[PAGE_SLOTS];
    uint64_t pages_added, pages_started, pages_split, pages_written;
    queued_part parts[PART_SLOTS];
    uint64_t parts_started, parts_written;
    size_t page_bytes, part_bytes;
    bool is_writing, is_closing;
    pl_status failure;
};

static queued_page *page_at(pl_queue *queue, uint64_t counter)
{
    return &queue->pages[counter % PAGE_SLOTS];
}

static bool has_room_for_part(const pl_queue *queue)
{
    const uint64_t held = queue->parts_started - queue->parts_written;
    const size_t threads = queue->setup.threads;
    return held <= threads ||
           (held < PART_SLOTS && queue->part_bytes < threads * PART_BYTES_PER_THREAD);
}

static bool has_room_for_page(const pl_queue *queue)
{
    return queue->pages_added - queue->pages_written <= 2 * queue->worker_count &&
           queue->page_bytes <= (size_t)queue->setup.threads * PAGE_BYTES_PER_THREAD;
}

static bool is_empty(const pl_queue *queue)
{
    return queue->pages_written == queue->pages_added;
}

/* Each try_ function is entered and left with the lock held, and says whether it found work. */

static bool try_prepare(pl_queue *queue)
{
    if (queue->pages_started == queue->pages_added)
        return false;
    queued_page *entry = page_at(queue, queue->pages_started++);
    const pl_device_procedures *procedures = queue->setup.procedures;
    pl_status status = queue->failure;
    uint32_t count = 1;
    if (status == PL_OK && procedures->prepare_page) {
        pthread_mutex_unlock(&queue->lock);
        status = procedures->prepare_page(queue->setup.device, entry->work, &count);
        pthread_mutex_lock(&queue->lock);
    }
    entry->failure = status;
    entry->part_count = status == PL_OK && count > 0 ? count : 1;
    entry->is_prepared = true;
    return true;
}

static bool try_encode(pl_queue *queue, void **scratch)
{
    queued_page *entry = page_at(queue, queue->pages_split);
    if (queue->pages_split == queue->pages_started || !entry->is_prepared ||
        !has_room_for_part(queue))
        return false;
    queued_part *slot = &queue->parts[queue->parts_started++ % PART_SLOTS];
    *slot = (queued_part){
        .part = {entry->work, entry->parts_started++, entry->part_count, &slot->bytes},
        .bytes.context = queue->context};
    queue->pages_split += entry->parts_started == entry->part_count;

    const pl_device_procedures *procedures = queue->setup.procedures;
    if (queue->failure == PL_OK && entry->failure == PL_OK && procedures->encode_part) {
        pthread_mutex_unlock(&queue->lock);
        const pl_status status = procedures->encode_part(queue->setup.device, &slot->part, scratch);
        pthread_mutex_lock(&queue->lock);
        if (entry->failure == PL_OK)
            entry->failure = status != PL_OK ? status : slot->bytes.status;
    }
    slot->is_encoded = true;
    entry->parts_encoded++;
    queue->part_bytes += slot->bytes.capacity;
    return true;
}

static void release_page(const pl_queue *queue, const queued_page *entry)
{
    if (queue->setup.procedures->drop_page)
        queue->setup.procedures->drop_page(queue->setup.device, entry->work);
    pl_drop(entry->page);
}

static bool try_write(pl_queue *queue)
{
    queued_part *slot = &queue->parts[queue->parts_written % PART_SLOTS];
    queued_page *entry = page_at(queue, queue->pages_written);
    if (queue->is_writing || queue->parts_written == queue->parts_started || !slot->is_encoded)
        return false;
    /* While there is room, a page waits until it is whole: if it fails, the file is unharmed. */
    if (slot->part.index == 0 && entry->parts_encoded < entry->part_count &&
        has_room_for_part(queue))
        return false;

    const pl_status page_failure = entry->failure;
    const bool is_wanted = queue->failure == PL_OK && !entry->is_abandoned;
    const bool is_last = slot->part.index + 1 == entry->part_count;
    const size_t size = slot->bytes.capacity;
    entry->is_abandoned = page_failure != PL_OK;
    queue->is_writing = true;
    pthread_mutex_unlock(&queue->lock);

    pl_status status = PL_OK;
    if (is_wanted)
        status = queue->setup.deliver(queue->setup.user, entry->page, &slot->part, page_failure);
    pl_buffer_release(&slot->bytes);
    if (is_last)
        release_page(queue, entry);

    pthread_mutex_lock(&queue->lock);
    if (status != PL_OK)
        queue->failure = status;
    queue->is_writing = false;
    queue->parts_written++;
    queue->part_bytes -= size;
    queue->pages_written += is_last;
    queue->page_bytes -= is_last ? entry->weight : 0;
    return true;
}

/* The oldest work comes first, since finishing it frees memory. */
static void work_until(pl_queue *queue, bool (*is_done)(const pl_queue *queue), void **scratch)
{
    while (!is_done(queue)) {
        if (try_write(queue) || try_encode(queue, scratch) || try_prepare(queue))
            pthread_cond_broadcast(&queue->changed);
        else
            pthread_cond_wait(&queue->changed, &queue->lock);
    }
}

static void drop_scratch(const pl_queue *queue, void *scratch)
{
    if (scratch && queue->setup.procedures->drop_scratch)
        queue->setup.procedures->drop_scratch(scratch);
}

static bool is_closing(const pl_queue *queue)
{
    return queue->is_closing;
}

static void *run_worker(void *argument)
{
    pl_queue *queue = argument;
    void *scratch = NULL;
    pthread_mutex_lock(&queue->lock);
    work_until(queue, is_closing, &scratch);
    pthread_mutex_unlock(&queue->lock);
    drop_scratch(queue, scratch);
    return NULL;
}

/* Signals belong to the caller's threads. With fewer workers than asked for, all still works. */
static void start_workers(pl_queue *queue)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    while (queue->worker_count + 1 < queue->setup.threads &&
           pthread_create(&queue->workers[queue->worker_count], NULL, run_worker, queue) == 0)
        queue->worker_count++;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

pl_status pl_queue_new(pl_context *context, const pl_queue_setup *setup, pl_queue **queue)
{
    pl_queue *made = PL_NEW(context, pl_queue);
    if (!made)
        return PL_ERROR_MEMORY;
    made->context = context;
    made->setup = *setup;
    made->setup.threads = PL_CLAMP(setup->threads, 1, MOST_THREADS);
    pthread_mutex_init(&made->lock, NULL);
    pthread_cond_init(&made->changed, NULL);
    start_workers(made);
    *queue = made;
    return PL_OK;
}

pl_status pl_queue_submit(pl_queue *queue, const pl_page *page)
{
    queued_page entry = {.page = page, .work = (void *)page, .weight = pl_page_weight(page)};
    if (queue->setup.procedures->accept_page)
        PL_TRY(queue->setup.procedures->accept_page(queue->setup.device, page, &entry.work));
    pl_keep(page);

    pthread_mutex_lock(&queue->lock);
    *page_at(queue, queue->pages_added++) = entry;
    queue->page_bytes += entry.weight;
    pthread_cond_broadcast(&queue->changed);
    work_until(queue, has_room_for_page, &queue->own_scratch);
    const pl_status status = queue->failure;
    pthread_mutex_unlock(&queue->lock);
    return status;
}

pl_status pl_queue_drain(pl_queue *queue)
{
    pthread_mutex_lock(&queue->lock);
    work_until(queue, is_empty, &queue->own_scratch);
    const pl_status status = queue->failure;
    pthread_mutex_unlock(&queue->lock);
    return status;
}

void pl_queue_drop(pl_queue *queue)
{
    if (!queue)
        return;
    pl_queue_drain(queue);
    pthread_mutex_lock(&queue->lock);
    queue->is_closing = true;
    pthread_cond_broadcast(&queue->changed);
    pthread_mutex_unlock(&queue->lock);
    for (uint32_t i = 0; i < queue->worker_count; i++)
        pthread_join(queue->workers[i], NULL);
    drop_scratch(queue, queue->own_scratch);
    pthread_cond_destroy(&queue->changed);
    pthread_mutex_destroy(&queue->lock);
    pl_free(queue);
}
