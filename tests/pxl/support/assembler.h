/* Writes PCL XL from text. Words are separated by spaces and come in the order of the stream:
 *
 *     SetCursor               an operator
 *     Point=10,20             an attribute of 1, 2 or 4 numbers, in the first type that suits
 *     FillMode=eEvenOdd       an enumeration
 *     RGBColor=[255,0,0]      an array;  FontName='Arial' is one too
 *     Point=real32:1,2        a chosen type;  173=1 is an attribute by number
 *     <00 ff>  'text'         embedded data, with its length
 *     { NewPath }             a ReadStream of these commands, with a header
 *     #c001                   bytes as they are
 */
#ifndef TESTS_PXL_SUPPORT_ASSEMBLER_H
#define TESTS_PXL_SUPPORT_ASSEMBLER_H

#include "pl/base/reader.h"

#define XL_LOW_BYTE_FIRST ") HP-PCL XL;3;0\n"
#define XL_HIGH_BYTE_FIRST "( HP-PCL XL;3;0\n"

/* `header`, then `text` in the byte order that the header's last line names. Release the result
 * with free_bytes. */
pl_bytes xl_assemble(const char *header, const char *text);

#endif
