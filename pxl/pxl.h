/* PCL XL, protocol classes 1.1 to 3.0: the language "PCLXL". doc/pcl-xl.md describes it. */
#ifndef PXL_PXL_H
#define PXL_PXL_H

#include "pl/language.h"

extern const pl_language_module pxl_languages[];

#endif
