/* --dump: one line for each command, with its attributes by name. */
#include "pl/base/text.h"
#include "pxl/attributes.h"
#include "pxl/parser.h"
#include "pxl/state.h"

enum { MAX_NUMBERS_SHOWN = 32, MAX_TEXT_SHOWN = 160 };

/* The names of an enumeration's values from 0, separated by spaces. */
static const char *const enumerations[PXL_ATTRIBUTE_COUNT] = {
    [aPaletteDepth] = "e1Bit e4Bit e8Bit",
    [aColorSpace] = "0 eGray eRGB 3 4 5 eSRGB",
    [aPrimaryDepth] = "e1Bit e4Bit e8Bit",
    [aDeviceMatrix] = "eDeviceBest",
    [aDitherMatrixDataType] = "eUByte",
    [aDitherMatrixDepth] = "e1Bit e4Bit e8Bit",
    [aSourceType] = "eDefault",
    [aMediaSize] = "eLetterPaper eLegalPaper eA4Paper eExecPaper eLedgerPaper eA3Paper "
                   "eCOM10Envelope eMonarchEnvelope eC5Envelope eDLEnvelope eJB4Paper eJB5Paper "
                   "eB5Envelope eB5Paper eJPostcard eJDoublePostcard eA5Paper eA6Paper eJB6Paper "
                   "JIS8K JIS16K JISExec",
    [aMediaSource] = "eDefaultSource eAutoSelect eManualFeed eMultiPurposeTray eUpperCassette "
                     "eLowerCassette eEnvelopeTray eThirdCassette",
    [aMediaDestination] = "eDefaultDestination eFaceDownBin eFaceUpBin eJobOffsetBin",
    [aOrientation] = "ePortraitOrientation eLandscapeOrientation eReversePortrait "
                     "eReverseLandscape eDefaultOrientation",
    [aTxMode] = "eOpaque eTransparent",
    [aCustomMediaSizeUnits] = "eInch eMillimeter eTenthsOfAMillimeter",
    [aSimplexPageMode] = "eSimplexFrontSide",
    [aDuplexPageMode] = "eDuplexHorizontalBinding eDuplexVerticalBinding",
    [aDuplexPageSide] = "eFrontMediaSide eBackMediaSide",
    [aArcDirection] = "eClockWise eCounterClockWise",
    [aFillMode] = "eNonZeroWinding eEvenOdd",
    [aLineCapStyle] = "eButtCap eRoundCap eSquareCap eTriangleCap",
    [aLineJoinStyle] = "eMiterJoin eRoundJoin eBevelJoin eNoJoin",
    [aPointType] = "eUByte eSByte eUInt16 eSInt16",
    [aClipRegion] = "eInterior eExterior",
    [aClipMode] = "eNonZeroWinding eEvenOdd",
    [aColorDepth] = "e1Bit e4Bit e8Bit",
    [aColorMapping] = "eDirectPixel eIndexedPixel",
    [aCompressMode] = "eNoCompression eRLECompression eJPEGCompression eDeltaRowCompression",
    [aPatternPersistence] = "eTempPattern ePagePattern eSessionPattern",
    [aColorTreatment] = "eNoTreatment eScreenMatch eVivid",
    [aDataOrg] = "eBinaryHighByteFirst eBinaryLowByteFirst",
    [aMeasure] = "eInch eMillimeter eTenthsOfAMillimeter",
    [aErrorReport] = "eNoReporting eBackChannel eErrorPage eBackChAndErrPage eNWBackChannel "
                     "eNWErrorPage eNWBackChAndErrPage",
    [aWritingMode] = "eHorizontal eVertical",
};

/* What the four attributes for kinds of object mean depends on their operator. */
static const char *enumeration_of(const pxl_command *command, uint8_t id)
{
    pxl_handler *const run = pxl_operators[command->tag].run;
    if (id < aAllObjectTypes || id > aRasterObjects)
        return enumerations[id];
    if (run == pxl_set_halftone_method)
        return "eHighLPI eMediumLPI eLowLPI";
    if (run == pxl_set_adaptive_halftoning)
        return "eDisable eEnable";
    if (run == pxl_set_color_trapping)
        return "eDisable eMax eNormal eLight";
    return run == pxl_set_neutral_axis ? "eTonerBlack eProcessBlack"
                                       : enumerations[aColorTreatment];
}

static bool append_enumeration(pl_buffer *line, const char *names, uint8_t value)
{
    for (uint8_t i = 0; i < value && names != NULL; i++) {
        names = strchr(names, ' ');
        names = names != NULL ? names + 1 : NULL;
    }
    if (names != NULL)
        pl_buffer_append(line, names, strcspn(names, " "));
    return names != NULL;
}

static bool holds_text(uint8_t id)
{
    return id == aMediaSize || id == aMediaType || id == aCommentData || id == aStreamName ||
           id == aPCLSelectFont || id == aWritingMode || id == aFontName || id == aTextData;
}

static void append_text(pl_buffer *line, const pxl_value *value)
{
    pl_buffer_append_byte(line, '"');
    for (uint32_t i = 0; i < PL_MIN(value->count, MAX_TEXT_SHOWN); i++) {
        const uint32_t code = (uint32_t)pxl_short_element(value, i);
        if (code >= ' ' && code <= '~' && code != '"')
            pl_buffer_append_byte(line, (uint8_t)code);
        else
            pl_buffer_printf(line, code > UINT8_MAX ? "\\u%04X" : "\\x%02X", code);
    }
    pl_buffer_append_text(line, value->count > MAX_TEXT_SHOWN ? "\"..." : "\"");
}

static void append_numbers(pl_buffer *line, const pxl_value *value)
{
    const bool is_array = pxl_shape_of(value->tag) == PXL_ARRAY;
    if (is_array)
        pl_buffer_append_byte(line, '[');
    for (uint32_t i = 0; i < PL_MIN(value->count, MAX_NUMBERS_SHOWN); i++) {
        if (i > 0)
            pl_buffer_append_byte(line, ',');
        pl_append_decimal(line, pxl_element(value, i), 5);
    }
    if (value->count > MAX_NUMBERS_SHOWN)
        pl_buffer_printf(line, ",... %u in all", value->count);
    if (is_array)
        pl_buffer_append_byte(line, ']');
}

static void append_attribute(pl_buffer *line, const pxl_command *command, uint8_t id)
{
    const pxl_value *value = &command->values[id];
    const char *name = pxl_attribute_name(command, id);
    if (name != NULL)
        pl_buffer_printf(line, " %s=", name);
    else
        pl_buffer_printf(line, " Attribute%u=", id);
    if (value->tag == PXL_TAG_UBYTE &&
        append_enumeration(line, enumeration_of(command, id), value->bytes[0]))
        return;
    if (holds_text(id) && pxl_shape_of(value->tag) == PXL_ARRAY &&
        pxl_type_of(value->tag) <= PXL_UINT16)
        append_text(line, value);
    else
        append_numbers(line, value);
}

pl_status pxl_trace(pxl_state *xl, const pxl_command *command, uint32_t depth)
{
    pl_buffer *line = &xl->scratch;
    pl_buffer_clear(line);
    pl_buffer_append_text(line, pxl_operators[command->tag].name);
    for (uint32_t i = 0; i < command->attribute_count; i++)
        append_attribute(line, command, command->ids[i]);
    if (command->has_data)
        pl_buffer_printf(line, " + %u bytes of data", command->data_size);
    pl_host_trace(xl->host, PXL_TRACE_NAME, depth, "%s", pl_buffer_string(line));
    return line->status;
}
