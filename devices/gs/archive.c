#include "devices/gs/archive.h"

void bridge_append_output_intent(pl_buffer *code)
{
    pl_buffer_append_text(
        code, "<< /PDFA 0 >> begin mark currentdevice getdeviceprops >> begin PDFA 0 gt {\n"
              /* Policy 0 gives up PDF/A over a title that it cannot copy; 1 gives up the title. */
              "  PDFACompatibilityPolicy 0 eq {<< /PDFACompatibilityPolicy 1 >> setpagedevice} if\n"
              "  << /DeviceGray [1 (default_gray.icc) (Gray)]\n"
              "     /DeviceRGB [3 (srgb.icc) (sRGB IEC61966-2.1)]\n"
              "     /DeviceCMYK [4 (default_cmyk.icc) (CGATS TR 001)] >>\n"
              "  ProcessColorModel get aload pop /condition exch def /profile exch def\n"
              "  /components exch def\n"
              "  /path currentuserparams /ICCProfilesDir get profile concatstrings def\n"
              "  [/_objdef {profile} /type /stream /OBJ pdfmark\n"
              "  [{profile} << /N components >> /PUT pdfmark\n"
              "  [{profile} path (r) file /PUT pdfmark\n"
              "  [/_objdef {intent} /type /dict /OBJ pdfmark\n"
              "  [{intent} << /Type /OutputIntent /S /GTS_PDFA1 /DestOutputProfile {profile}\n"
              "    /OutputConditionIdentifier condition /Info condition >> /PUT pdfmark\n"
              "  [{Catalog} << /OutputIntents [{intent}] >> /PUT pdfmark\n"
              "} if end end\n");
}
