#include "pl/guest.h"

#include "pl/base/diagnostics.h"
#include "pl/host_state.h"
#include "pl/input/feeder.h"

struct pl_guest {
    const pl_guest_procedures *procedures;
    void *language;
    pl_buffer pending; /* a command that the last block left unfinished */
    uint64_t end_offset;
};

pl_status pl_guest_open(pl_host *host, const char *name, pl_guest **guest)
{
    const pl_language_module *module = pl_registry_language(&host->registry, name);
    if (!module || !module->guest)
        return pl_fail(host->context, PL_ERROR_DATA,
                       "the language %s is not available inside this job", name);
    void *language;
    PL_TRY(pl_host_open_language(host, module, &language));
    if (host->info)
        PL_TRY(pl_info_add_language(host->info, module->name));

    pl_guest *made = PL_NEW(host->context, pl_guest);
    if (!made)
        return PL_ERROR_MEMORY;
    *made = (pl_guest){module->guest, language, {.context = host->context}, 0};
    const pl_status status = module->guest->begin_session(language);
    if (status != PL_OK) {
        pl_free(made);
        return status;
    }
    *guest = made;
    return PL_OK;
}

void pl_guest_close(pl_guest *guest)
{
    if (!guest)
        return;
    guest->procedures->end_session(guest->language);
    pl_buffer_release(&guest->pending);
    pl_free(guest);
}

pl_status pl_guest_enter(pl_guest *guest, pl_guest_visit *visit)
{
    return guest->procedures->enter(guest->language, visit);
}

static pl_status feed(pl_guest *guest, pl_bytes block, bool is_last)
{
    /* Pending bytes came from earlier blocks, so their offsets must not fall below zero. */
    const uint64_t end_offset = PL_MAX(guest->end_offset, guest->pending.size + block.size);
    const pl_status status =
        pl_feed_parser(&guest->pending, pl_input_of(block, end_offset, is_last),
                       guest->procedures->feed, guest->language);
    if (status != PL_OK || is_last)
        pl_buffer_clear(&guest->pending);
    return status == PL_END_OF_JOB ? PL_OK : status;
}

pl_status pl_guest_feed(pl_guest *guest, pl_bytes block, uint64_t offset)
{
    guest->end_offset = offset + block.size;
    return feed(guest, block, false);
}

pl_status pl_guest_leave(pl_guest *guest)
{
    const pl_status fed = guest->pending.size ? feed(guest, (pl_bytes){0}, true) : PL_OK;
    const pl_status left = guest->procedures->leave(guest->language);
    return fed != PL_OK ? fed : left;
}

pl_status pl_guest_finish_page(pl_guest *guest, pl_page *page)
{
    return guest->procedures->finish_page(guest->language, page);
}

pl_status pl_guest_select_font(pl_guest *guest, pl_bytes selection, struct font_choice *choice)
{
    return guest->procedures->select_font(guest->language, selection, choice);
}
