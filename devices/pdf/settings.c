#include "devices/pdf/settings.h"

#include <stdlib.h>
#include <string.h>

#include "devices/pdf/pdf.h"
#include "pl/base/diagnostics.h"
#include "pl/base/text.h"

/* A parameter of Ghostscript's pdfwrite, and the values (between spaces) that describe what this
 * device does anyway. "*" is any value. */
typedef struct distiller_parameter {
    const char *name;
    const char *native_values;
} distiller_parameter;

static const distiller_parameter distiller_parameters[] = {
    /* Every font is embedded as a subset, since no reader has it. */
    {"EmbedAllFonts", "*"},
    {"SubsetFonts", "*"},
    {"MaxSubsetPct", "*"},
    {"UseFlateCompression", "*"},
    {"DetectDuplicateImages", "*"},
    {"PDFACompatibilityPolicy", "*"},
    {"CannotEmbedFontPolicy", "*"},
    /* These choose among ways to store the same pages. */
    {"MaxInlineImageSize", "*"},
    {"WriteObjStms", "*"},
    {"WriteXRefStm", "*"},
    /* A job has nothing that these act on. */
    {"PreserveAnnots", "*"},
    {"PreserveMarkedContent", "*"},
    {"PreserveHalftoneInfo", "*"},
    {"PreserveOverprintSettings", "*"},
    {"ConvertCMYKImagesToRGB", "*"},
    {"ParseDSCComments", "*"},
    {"UseCIEColor", "*"},
    {"NOOUTERSAVE", "*"},
    {"Printed", "*"},
    {"Optimize", "*"},
    /* Any other value of these needs Ghostscript. */
    {"PDFSETTINGS", "default"},
    {"CompressFonts", "true"},
    {"CompressStreams", "true"},
    {"ColorImageDepth", "-1"},
    {"GrayImageDepth", "-1"},
    {"MonoImageDepth", "-1 1"},
    {"PassThroughJPEGImages", "true"},
    {"ProcessColorModel", "DeviceRGB"},
    {"ColorConversionStrategy", "LeaveColorUnchanged RGB sRGB UseDeviceIndependentColor"},
    {"AutoFilterColorImages", "false"},
    {"AutoFilterGrayImages", "false"},
    {"ColorImageFilter", "FlateEncode"},
    {"GrayImageFilter", "FlateEncode"},
    {"MonoImageFilter", "CCITTFaxEncode"},
    {"EncodeColorImages", "true"},
    {"EncodeGrayImages", "true"},
    {"EncodeMonoImages", "true"},
    {"DownsampleColorImages", "false"},
    {"DownsampleGrayImages", "false"},
    {"DownsampleMonoImages", "false"},
    /* These act only with one of the three above. */
    {"ColorImageResolution", "*"},
    {"GrayImageResolution", "*"},
    {"MonoImageResolution", "*"},
    {"ColorImageDownsampleType", "*"},
    {"GrayImageDownsampleType", "*"},
    {"MonoImageDownsampleType", "*"},
    {"ColorImageDownsampleThreshold", "*"},
    {"GrayImageDownsampleThreshold", "*"},
    {"MonoImageDownsampleThreshold", "*"},
    {"ASCII85EncodePages", "false"},
    {"FastWebView", "false"},
    {"NoOutputFonts", "false"},
    {"WantsToUnicode", "true"},
    {"CompressEntireFile", "false"},
    {"DoThumbnails", "false"},
    {"OmitID", "false"},
    {"OmitXMP", "*"},
    {"PDFX", "false 0"},
    {"UseOCR", "Never"},
    {"OwnerPassword", ""},
    {"UserPassword", ""},
    {"Permissions", ""},
    {"EncryptionR", ""},
    {"KeyLength", ""},
    {"DocumentUUID", ""},
    {"InstanceUUID", ""},
};

/* A PostScript name may come with its slash. */
static bool is_among(const char *value, const char *words)
{
    if (strcmp(words, "*") == 0)
        return true;
    value += *value == '/';
    while (*words) {
        const size_t length = strcspn(words, " ");
        if (strlen(value) == length && memcmp(value, words, length) == 0)
            return true;
        words += length + (words[length] == ' ');
    }
    return false;
}

static const distiller_parameter *parameter_named(const char *name)
{
    for (size_t i = 0; i < PL_COUNT(distiller_parameters); i++)
        if (strcmp(distiller_parameters[i].name, name) == 0)
            return &distiller_parameters[i];
    return NULL;
}

bool pdf_needs_distiller(const pl_options *options)
{
    const pl_option *option;
    for (size_t i = 0; (option = pl_options_at(options, i)) != NULL; i++) {
        const distiller_parameter *parameter = parameter_named(option->name);
        if (parameter && !is_among(option->value, parameter->native_values))
            return true;
    }
    return false;
}

static void accept_native_parameters(pl_options *options)
{
    const pl_option *option;
    for (size_t i = 0; (option = pl_options_at(options, i)) != NULL; i++) {
        const distiller_parameter *parameter = parameter_named(option->name);
        if (parameter && is_among(option->value, parameter->native_values))
            pl_options_string(options, option->name);
    }
}

static pl_status read_version(pl_options *options, pdf_settings *settings)
{
    const char *archive = pl_options_string(options, "PDFA");
    int64_t level = archive && strcmp(archive, "true") == 0;
    if (archive && !is_among(archive, "true false"))
        PL_TRY(pl_options_integer(options, "PDFA", 0, 3, &level));
    double version = 1.7;
    PL_TRY(pl_options_real(options, "CompatibilityLevel", 1.1, 2.0, &version));

    /* Masked images need 1.3, and each part of PDF/A is built on one version. */
    settings->archive_level = (int32_t)level;
    settings->version = level == 1 ? 14 : level > 1 ? 17 : PL_MAX(pl_round(version * 10), 13);
    if (settings->version > 17 && settings->version < 20)
        settings->version = 17;
    bool has_transparency = true;
    PL_TRY(pl_options_bool(options, "HaveTransparency", &has_transparency));
    settings->allows_blending = has_transparency && settings->version >= 14 && level != 1;
    return PL_OK;
}

static pl_status read_date(pl_context *context, pl_options *options, pdf_settings *settings)
{
    static const double end_of_year_9999 = 253402300799.0;
    bool omits_date = false;
    PL_TRY(pl_options_bool(options, "OmitInfoDate", &omits_date));
    time_t moment = time(NULL);
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    if (epoch && *epoch) {
        double seconds = 0;
        const char *end = pl_parse_decimal(epoch, &seconds);
        if (!end || *end || seconds < 0 || seconds > end_of_year_9999)
            return pl_fail(context, PL_ERROR_USAGE,
                           "SOURCE_DATE_EPOCH must be a number of seconds since 1970, not \"%s\"",
                           epoch);
        moment = (time_t)(int64_t)seconds;
    }
    settings->has_date = !omits_date && gmtime_r(&moment, &settings->date);
    return PL_OK;
}

pl_status pdf_settings_read(pl_context *context, pl_options *options, pdf_settings *settings)
{
    *settings =
        (pdf_settings){.compresses_pages = true, .feeds_distiller = pdf_needs_distiller(options)};
    const pl_option *linearising = pl_options_find(options, "FastWebView");
    settings->is_linearised = linearising && !is_among(linearising->value, "false");
    accept_native_parameters(options);
    PL_TRY(read_version(options, settings));
    PL_TRY(read_date(context, options, settings));
    PL_TRY(pl_options_bool(options, "CompressPages", &settings->compresses_pages));

    const char *turning = pl_options_string(options, "AutoRotatePages");
    if (turning && !is_among(turning, "None All PageByPage"))
        return pl_fail(context, PL_ERROR_USAGE,
                       "AutoRotatePages must be /None, /All or /PageByPage, not \"%s\"", turning);
    settings->turns_pages = !turning || !is_among(turning, "None");

    bool recovers_text = true;
    PL_TRY(pl_options_bool(options, "TextRecovery", &recovers_text));
    settings->recovery = (font_recovery_setup){
        .is_off = !recovers_text, .ocr_language = pl_options_string(options, "OCRLanguage")};
    return PL_OK;
}
