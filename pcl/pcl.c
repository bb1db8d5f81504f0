#include "pcl/pcl.h"

#include <string.h>

#include "pcl/guest.h"
#include "pcl/hpgl/hpgl.h"
#include "pcl/interpreter.h"
#include "pcl/scanner.h"

/* Whether `at`, just after an ESC, starts a reset or a well-formed sequence of one of the
 * families that PCL uses. */
static bool starts_sequence(const uint8_t *at, const uint8_t *end)
{
    if (at < end && *at == 'E')
        return true;
    if (at == end || *at == 0 || strchr("&*()%", *at) == NULL)
        return false;
    const uint8_t *parameter = at++;
    if (at < end && *at >= 'a' && *at <= 'z')
        at++;
    while (at < end && *at != 0 && strchr("+-.0123456789", *at))
        at++;
    return at < end && at - parameter > 1 && *at >= '@' && *at <= 'z';
}

static bool is_text_byte(uint8_t byte)
{
    return byte >= ' ' || (byte >= '\a' && byte <= 0x0F) || byte == 0x1A || byte == PCL_ESCAPE;
}

static pl_confidence sense(pl_bytes start)
{
    enum { BINARY_SHARE = 32, SURE_SEQUENCES = 3 };
    const uint8_t *end = start.data + start.size;
    size_t sequences = 0;
    size_t binary = 0;
    size_t binary_before = 0; /* the first sequence */
    for (const uint8_t *at = start.data; at < end; at++) {
        if (*at == PCL_ESCAPE && starts_sequence(at + 1, end) && sequences++ == 0)
            binary_before = binary;
        binary += *at != 0 && !is_text_byte(*at);
    }
    if (sequences >= SURE_SEQUENCES || (sequences > 0 && binary_before == 0))
        return PL_LIKELY_MINE;
    return binary * BINARY_SHARE <= start.size ? PL_COULD_BE_MINE : PL_NOT_MINE;
}

static const char *const aliases[] = {"PCL5", "PCL5E", "PCL5C", "PCL3", "PCL3GUI", NULL};

const pl_language_module pcl_languages[] = {
    {.name = "PCL",
     .aliases = aliases,
     .description = "PCL 5e and 5c, with HP-GL/2",
     .obeys_pjl_resolution = true,
     .obeys_page_geometry = true,
     .sense = sense,
     .open = pcl_open,
     .close = pcl_close,
     .begin_job = pcl_begin_job,
     .feed = pcl_feed,
     .end_job = pcl_end_job,
     .guest = &pcl_guest_procedures},
    HPGL_PLOT_LANGUAGE,
    {0},
};
