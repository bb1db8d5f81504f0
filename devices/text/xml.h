/* Text with its fonts and positions, in the elements that Ghostscript's txtwrite has. */
#ifndef DEVICES_TEXT_XML_H
#define DEVICES_TEXT_XML_H

#include "devices/text/glyphs.h"
#include "pl/base/buffer.h"

/* The glyphs are in lines. Appends a <page> of <span>s, in a <block> of <line>s if `has_lines`.
 * `scale` is the boxes' units to a point. */
pl_status text_append_xml(const text_glyphs *glyphs, bool has_lines, pl_point scale,
                          pl_buffer *xml);

#endif
