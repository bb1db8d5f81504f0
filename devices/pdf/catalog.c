#include "devices/pdf/catalog.h"

#include <lcms2.h>
#include <string.h>

#include "devices/pdf/syntax.h"
#include "pl/base/text.h"
#include "pl/platen.h"

#define PRODUCER "Platen " PLATEN_VERSION

enum { DATE_SIZE = 32, ICC_DATE_OFFSET = 24 };

/* The next character of a title. XML cannot hold control characters or non-characters. */
static uint32_t next_printable(pl_bytes *text)
{
    const uint32_t character = pl_text_next(text);
    const bool is_control = character < ' ' || (character >= 0x7F && character < 0xA0);
    const bool is_reserved = character == 0xFEFF || character == 0xFFFE || character == 0xFFFF;
    return is_control || is_reserved ? PL_REPLACEMENT_CHARACTER : character;
}

/* PDFDocEncoding has Latin-1's printable characters at their own codes. */
static bool has_document_code(uint32_t character)
{
    enum { NO_BREAK_SPACE = 0xA0, SOFT_HYPHEN = 0xAD };
    return character <= 0xFF && character != NO_BREAK_SPACE && character != SOFT_HYPHEN;
}

/* Ghostscript drops a title in UTF-16 from PDF/A, and damages a file that it linearises with one.
 */
static void put_title(pl_buffer *out, const char *title, bool is_linearised)
{
    bool is_utf16 = false;
    for (pl_bytes rest = pl_text_bytes(title); rest.size > 0 && !is_linearised;)
        is_utf16 |= next_printable(&rest) > '~';
    pdf_print(out, is_utf16 ? "/Title<FEFF" : "/Title<");
    for (pl_bytes rest = pl_text_bytes(title); rest.size > 0;) {
        const uint32_t character = next_printable(&rest);
        const uint8_t code = has_document_code(character) ? (uint8_t)character : '?';
        if (is_utf16)
            pdf_put_character(out, character);
        else
            pdf_put_hex(out, (pl_bytes){&code, 1});
    }
    pdf_print(out, ">");
}

static uint32_t write_information(pdf_file *file, const pdf_settings *settings, const char *title)
{
    pl_buffer *out = &file->body;
    pdf_print(out, "<</Producer(" PRODUCER ")");
    if (settings->has_date) {
        char date[DATE_SIZE];
        strftime(date, sizeof date, "(D:%Y%m%d%H%M%SZ)", &settings->date);
        pdf_print(out, "/CreationDate%s/ModDate%s", date, date);
    }
    if (*title)
        put_title(out, title, settings->is_linearised);
    pdf_print(out, ">>");
    pdf_key_add(&file->digest, out->bytes, out->size);
    return pdf_file_add_body(file);
}

static void put_xml_text(pl_buffer *out, const char *text)
{
    for (pl_bytes rest = pl_text_bytes(text); rest.size > 0;) {
        const uint32_t character = next_printable(&rest);
        if (character == '<' || character == '>' || character == '&')
            pdf_print(out, "&#%u;", character);
        else
            pl_append_utf8(out, character);
    }
}

/* PDF/A wants the information again as XMP, uncompressed. */
static uint32_t write_metadata(pdf_file *file, const pdf_settings *settings, const char *title)
{
    pdf_stream stream = pdf_stream_empty(file->context);
    pl_buffer *out = &stream.data;
    pdf_print(&stream.entries, "/Type/Metadata/Subtype/XML");
    pdf_print(out,
              "<?xpacket begin=\"\xEF\xBB\xBF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n"
              "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">\n"
              "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\n"
              "<rdf:Description rdf:about=\"\"\n"
              " xmlns:pdfaid=\"http://www.aiim.org/pdfa/ns/id/\"\n"
              " xmlns:pdf=\"http://ns.adobe.com/pdf/1.3/\"\n"
              " xmlns:xmp=\"http://ns.adobe.com/xap/1.0/\"\n"
              " xmlns:dc=\"http://purl.org/dc/elements/1.1/\">\n"
              "<pdfaid:part>%d</pdfaid:part>\n"
              "<pdfaid:conformance>B</pdfaid:conformance>\n"
              "<pdf:Producer>" PRODUCER "</pdf:Producer>\n",
              settings->archive_level);
    if (settings->has_date) {
        char date[DATE_SIZE];
        strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%SZ", &settings->date);
        pdf_print(out, "<xmp:CreateDate>%s</xmp:CreateDate>\n<xmp:ModifyDate>%s</xmp:ModifyDate>\n",
                  date, date);
    }
    if (*title) {
        pdf_print(out, "<dc:title><rdf:Alt><rdf:li xml:lang=\"x-default\">");
        put_xml_text(out, title);
        pdf_print(out, "</rdf:li></rdf:Alt></dc:title>\n");
    }
    pdf_print(out, "</rdf:Description>\n</rdf:RDF>\n</x:xmpmeta>\n<?xpacket end=\"w\"?>");
    const uint32_t number = pdf_file_add_stream(file, &stream);
    pdf_stream_release(&stream);
    return number;
}

static bool save_profile(cmsHPROFILE profile, pl_buffer *out)
{
    /* lcms2 stamps the present time; the file must not depend on it. This is 1 January 2000. */
    static const uint8_t date[12] = {0x07, 0xD0, 0, 1, 0, 1};
    cmsUInt32Number size = 0;
    if (!cmsSaveProfileToMem(profile, NULL, &size))
        return false;
    uint8_t *bytes = pl_buffer_reserve(out, size);
    if (!bytes || !cmsSaveProfileToMem(profile, bytes, &size))
        return false;
    memcpy(bytes + ICC_DATE_OFFSET, date, sizeof date);
    out->size += size;
    return true;
}

static uint32_t write_srgb_profile(pdf_file *file, pdf_coder *coder)
{
    pdf_stream stream = pdf_stream_empty(file->context);
    pdf_print(&stream.entries, "/N 3");
    cmsHPROFILE profile = cmsCreate_sRGBProfile();
    if (profile)
        cmsSetProfileVersion(profile, 2.1); /* PDF/A-1 allows no later major version */
    if (!profile || !save_profile(profile, &stream.data))
        pdf_file_fail(file, PL_ERROR_MEMORY);
    if (profile)
        cmsCloseProfile(profile);
    return pdf_file_add_deflated(file, coder, &stream);
}

pl_status pdf_write_catalog(pdf_file *file, pdf_coder *coder, const pdf_settings *settings,
                            const char *title)
{
    const uint32_t pages = pdf_file_end_pages(file);
    const uint32_t information = write_information(file, settings, title);
    const bool is_archival = settings->archive_level > 0;
    const uint32_t metadata = is_archival ? write_metadata(file, settings, title) : 0;
    const uint32_t profile = is_archival ? write_srgb_profile(file, coder) : 0;
    pdf_print(&file->body, "<</Type/Catalog/Pages %u 0 R", pages);
    if (is_archival)
        pdf_print(&file->body,
                  "/Metadata %u 0 R/OutputIntents[<</Type/OutputIntent/S/GTS_PDFA1"
                  "/OutputConditionIdentifier(sRGB IEC61966-2.1)/Info(sRGB IEC61966-2.1)"
                  "/DestOutputProfile %u 0 R>>]",
                  metadata, profile);
    pdf_print(&file->body, ">>");
    return pdf_file_end(file, pdf_file_add_body(file), information);
}
