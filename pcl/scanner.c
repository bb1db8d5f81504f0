#include "pcl/scanner.h"

#include <stdio.h>

enum {
    FIELD_SIZE_MAX = 256, /* bounds the work of scanning an unfinished command again */
    FRACTION_SCALE_MAX = 10000,
    CASE_BIT = 0x20
};

static bool is_within(uint8_t byte, uint8_t first, uint8_t last)
{
    return (uint8_t)(byte - first) <= last - first;
}

static const uint8_t *skip_spaces(const uint8_t *at, const uint8_t *end)
{
    while (at < end && *at == ' ')
        at++;
    return at;
}

static const uint8_t *scan_fraction(const uint8_t *at, const uint8_t *end, double *value)
{
    int32_t fraction = 0;
    int32_t scale = 1;
    for (; at < end && is_within(*at, '0', '9'); at++) {
        if (scale < FRACTION_SCALE_MAX) {
            fraction = fraction * 10 + (*at - '0');
            scale *= 10;
        }
    }
    *value += (double)fraction / scale;
    return at;
}

/* Returns the first byte after the value field, or `end`. */
static const uint8_t *scan_value(const uint8_t *at, const uint8_t *end, pcl_command *command)
{
    at = skip_spaces(at, end);
    const uint8_t *start = at;
    bool is_negative = false;
    command->is_signed = at < end && (*at == '+' || *at == '-');
    if (command->is_signed) {
        is_negative = *at == '-';
        while (at < end && (*at == '+' || *at == '-' || *at == ' '))
            at++;
    }
    int64_t whole = 0;
    for (; at < end && is_within(*at, '0', '9'); at++)
        whole = PL_MIN(whole * 10 + (*at - '0'), INT32_MAX);
    double value = (double)whole;
    if (at < end && *at == '.')
        at = scan_fraction(at + 1, end, &value);
    command->integer = (int32_t)(is_negative ? -whole : whole);
    command->value = is_negative ? -value : value;
    command->field = (pl_bytes){start, (size_t)(at - start)};
    /* What is left of a garbled number does not end the sequence. */
    while (at < end && (*at == ' ' || *at == '.' || is_within(*at, '0', '9')))
        at++;
    return at;
}

static pcl_scan_result drop_sequence(pcl_scanner *scanner, pl_input *input, const uint8_t *at)
{
    scanner->parameter = 0;
    input->next = at;
    return PCL_SCAN_MALFORMED;
}

/* By HP's convention, an unknown command that ends in W carries data. */
static bool has_data(const pcl_command *command, const pcl_command_row *row)
{
    return row ? (row->flags & PCL_HAS_DATA) != 0 : command->letter == 'W';
}

/* From the value field on. */
static pcl_scan_result scan_parameter(pcl_scanner *scanner, const pcl_command_table *table,
                                      pl_input *input, const uint8_t *at, pcl_command *command,
                                      const pcl_command_row **row)
{
    const bool is_bounded = input->end - at > FIELD_SIZE_MAX;
    const uint8_t *limit = is_bounded ? at + FIELD_SIZE_MAX : input->end;
    at = scan_value(at, limit, command);
    if (at == input->end)
        return PCL_SCAN_NEEDS_MORE;
    const bool is_combined = is_within(*at, '`', '~');
    if (!is_combined && !is_within(*at, '@', '^'))
        return drop_sequence(scanner, input, at);

    command->letter = *at++ & (uint8_t)~CASE_BIT;
    *row = pcl_command_find(table, command);
    const size_t size = has_data(command, *row) ? (size_t)PL_MAX(command->integer, 0) : 0;
    if (size > (size_t)(input->end - at))
        return PCL_SCAN_NEEDS_MORE;
    command->data = (pl_bytes){at, size};
    scanner->parameter = is_combined ? command->parameter : 0;
    scanner->group = command->group;
    input->next = at + size;
    return PCL_SCAN_COMMAND;
}

pcl_scan_result pcl_scan(pcl_scanner *scanner, const pcl_command_table *table, pl_input *input,
                         pcl_command *command, const pcl_command_row **row)
{
    const uint8_t *at = input->next;
    if (scanner->parameter != 0) {
        command->parameter = scanner->parameter;
        command->group = scanner->group;
        return scan_parameter(scanner, table, input, at, command, row);
    }
    if (++at == input->end)
        return PCL_SCAN_NEEDS_MORE;
    if (is_within(*at, '0', '~')) {
        *command = (pcl_command){.letter = *at};
        *row = pcl_command_find(table, command);
        input->next = at + 1;
        return PCL_SCAN_COMMAND;
    }
    if (!is_within(*at, '!', '/'))
        return drop_sequence(scanner, input, at);
    command->parameter = *at++;
    if (at == input->end)
        return PCL_SCAN_NEEDS_MORE;
    command->group = is_within(*at, '`', '~') ? *at++ : 0;
    return scan_parameter(scanner, table, input, at, command, row);
}

pl_status pcl_command_write(const pcl_command *command, pl_buffer *bytes)
{
    pl_buffer_append_byte(bytes, PCL_ESCAPE);
    if (command->parameter != 0)
        pl_buffer_append_byte(bytes, command->parameter);
    if (command->group != 0)
        pl_buffer_append_byte(bytes, command->group);
    pl_buffer_append(bytes, command->field.data, command->field.size);
    pl_buffer_append_byte(bytes, command->letter);
    return pl_buffer_append(bytes, command->data.data, command->data.size);
}

const char *pcl_command_text(const pcl_command *command, char text[PCL_COMMAND_TEXT_SIZE])
{
    enum { FIELD_SHOWN_MAX = 32 };
    if (command->parameter == 0) {
        snprintf(text, PCL_COMMAND_TEXT_SIZE, "ESC %c", command->letter);
        return text;
    }
    const char prefix[] = {(char)command->parameter, (char)command->group, '\0'};
    snprintf(text, PCL_COMMAND_TEXT_SIZE, "ESC%s%.*s%c", prefix,
             (int)PL_MIN(command->field.size, FIELD_SHOWN_MAX), (const char *)command->field.data,
             command->letter);
    return text;
}
