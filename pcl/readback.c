/* Chapter 16 of the PCL 5 manual: status readback. Replies go to the back channel. */
#include <inttypes.h>
#include <stdlib.h>

#include "pcl/page.h"
#include "pcl/readback.h"
#include "pcl/state.h"
#include "pl/base/limits.h"

enum { FONTS, MACROS, PATTERNS, SYMBOL_SETS, FONTS_EXTENDED, ENTITY_COUNT };
enum { COST_OF_A_BYTE = 16 };

bool pcl_inquiry_covers_download(const pcl_inquiry *inquiry, bool is_permanent)
{
    if (inquiry->type == PCL_ALL_LOCATIONS)
        return true;
    return inquiry->type == PCL_DOWNLOADED &&
           (inquiry->unit == 0 || inquiry->unit == pcl_download_unit(is_permanent));
}

static bool is_valid_location(const pcl_inquiry *inquiry)
{
    if (inquiry->type == PCL_DOWNLOADED)
        return inquiry->unit >= 0 && inquiry->unit <= pcl_download_unit(true);
    return inquiry->type == PCL_CURRENTLY_SELECTED || inquiry->type == PCL_ALL_LOCATIONS ||
           (inquiry->type == PCL_INTERNAL && inquiry->unit == 0);
}

static int compare_numbers(const void *a, const void *b)
{
    const uint64_t first = *(const uint64_t *)a;
    const uint64_t second = *(const uint64_t *)b;
    return (first > second) - (first < second);
}

static pl_status list_store(pcl_inquiry *inquiry, const pcl_store *store)
{
    uint64_t *numbers =
        pl_alloc_zeroed(inquiry->state->context,
                        store->temporary.count + store->permanent.count + 1, sizeof *numbers);
    if (numbers == NULL)
        return PL_ERROR_MEMORY;
    size_t count = 0;
    for (size_t is_permanent = 0; is_permanent < 2; is_permanent++) {
        const pl_map *map = is_permanent ? &store->permanent : &store->temporary;
        const pl_map_entry *entry = NULL;
        for (size_t cursor = 0; (entry = pl_map_next(map, &cursor)) != NULL;)
            if (pcl_inquiry_covers_download(inquiry, is_permanent) &&
                !pcl_number_is_named(entry->key))
                numbers[count++] = entry->key;
    }
    qsort(numbers, count, sizeof *numbers, compare_numbers);
    for (size_t i = 0; i < count; i++)
        pl_buffer_printf(&inquiry->reply, "%s%" PRIu64 "%s", i == 0 ? "IDLIST=\"" : ",", numbers[i],
                         i + 1 == count ? "\"\r\n" : "");
    pl_free(numbers);
    return PL_OK;
}

static void describe_current_pattern(pcl_inquiry *inquiry)
{
    const pcl_state *state = inquiry->state;
    const pcl_fill fill = state->environment.model.current_pattern;
    if (fill.type != PCL_FILL_USER_PATTERN || pcl_user_tile(state, fill.id) == NULL)
        return;
    const bool is_permanent =
        pl_map_get(&state->patterns.store.permanent, (uint64_t)fill.id) != NULL;
    pl_buffer_printf(&inquiry->reply, "IDLIST=\"%d\"\r\nLOCTYPE=%d\r\nLOCUNIT=%d\r\n", (int)fill.id,
                     PCL_DOWNLOADED, (int)pcl_download_unit(is_permanent));
}

static pl_status list_entity(pcl_inquiry *inquiry, int32_t entity)
{
    if (entity == MACROS)
        return list_store(inquiry, &inquiry->state->macros.store);
    if (entity == SYMBOL_SETS)
        return pcl_list_symbol_sets(inquiry);
    if (entity != PATTERNS)
        return pcl_list_fonts(inquiry, entity == FONTS_EXTENDED);
    if (inquiry->type == PCL_CURRENTLY_SELECTED)
        describe_current_pattern(inquiry);
    return list_store(inquiry, &inquiry->state->patterns.store);
}

static pl_status send_reply(pcl_state *state, pl_buffer *reply, pl_status status)
{
    if (status == PL_OK)
        status = pl_buffer_append_byte(reply, '\f');
    if (status == PL_OK)
        status = pl_host_reply(state->host, reply->bytes, reply->size);
    pl_buffer_release(reply);
    return status;
}

static pl_status inquire(pcl_state *state, const pcl_command *command)
{
    static const char *const titles[ENTITY_COUNT] = {"FONTS", "MACROS", "PATTERNS", "SYMBOLSETS",
                                                     "FONTS EXTENDED"};
    pcl_inquiry inquiry = {.state = state,
                           .type = state->environment.readback_type,
                           .unit = state->environment.readback_unit,
                           .reply.context = state->context};
    const bool is_known = command->integer >= 0 && command->integer < ENTITY_COUNT;
    pl_buffer_printf(&inquiry.reply, "PCL\r\nINFO %s\r\n",
                     is_known ? titles[command->integer] : "ENTITY");
    const size_t heading_size = inquiry.reply.size;
    pl_status status = PL_OK;
    if (!is_known)
        pl_buffer_append_text(&inquiry.reply, "ERROR=INVALID ENTITY\r\n");
    else if (!is_valid_location(&inquiry))
        pl_buffer_append_text(&inquiry.reply, "ERROR=INVALID LOCATION\r\n");
    else
        status = list_entity(&inquiry, command->integer);
    if (inquiry.reply.size == heading_size)
        pl_buffer_append_text(&inquiry.reply, "ERROR=NONE\r\n");
    /* A short command makes a long reply, so it counts against the limit on macros. */
    if (status == PL_OK)
        status = pl_host_charge_replay(state->host, 1, COST_OF_A_BYTE * inquiry.reply.size);
    return send_reply(state, &inquiry.reply, status);
}

static pl_status report_free_space(pcl_state *state, const pcl_command *command)
{
    const uint64_t budget =
        PL_MIN(pl_limit_value(state->context, PL_LIMIT_MEMORY), INT32_MAX / 1024) * 1024;
    const uint64_t free_space = budget - PL_MIN(pl_memory_in_use(state->context), budget);
    pl_buffer reply = {.context = state->context};
    pl_buffer_append_text(&reply, "PCL\r\nINFO MEMORY\r\n");
    if (command->integer == 1)
        pl_buffer_printf(&reply, "TOTAL=%" PRIu64 "\r\nLARGEST=%" PRIu64 "\r\n", free_space,
                         free_space);
    else
        pl_buffer_append_text(&reply, "ERROR=INVALID UNIT\r\n");
    return send_reply(state, &reply, PL_OK);
}

static pl_status echo(pcl_state *state, const pcl_command *command)
{
    pl_buffer reply = {.context = state->context};
    pl_buffer_printf(&reply, "PCL\r\nECHO %d\r\n",
                     (int)PL_CLAMP(command->integer, -INT16_MAX, INT16_MAX));
    return send_reply(state, &reply, PL_OK);
}

static pl_status set_location(pcl_state *state, const pcl_command *command)
{
    pcl_environment *environment = &state->environment;
    *(command->letter == 'T' ? &environment->readback_type : &environment->readback_unit) =
        command->integer;
    return PL_OK;
}

/* Complete pages have always been sent on already. */
static pl_status flush_pages(pcl_state *state, const pcl_command *command)
{
    enum { ALL_PAGES = 1 };
    if (command->integer != ALL_PAGES || !pcl_page_is_marked(state))
        return PL_OK;
    PL_TRY(pcl_eject_page(state));
    pcl_home_cursor(state);
    return PL_OK;
}

const pcl_command_row pcl_readback_commands[] = {
    {"*sT", "Set Status Readback Location Type", set_location, 0},
    {"*sU", "Set Status Readback Location Unit", set_location, 0},
    {"*sI", "Inquire Status Readback Entity", inquire, PCL_LASTING},
    {"*sM", "Free Space", report_free_space, PCL_LASTING},
    {"*sX", "Echo", echo, PCL_LASTING},
    {"&rF", "Flush All Pages", flush_pages, PCL_PAGE_STATE},
    {0},
};
