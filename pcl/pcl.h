/* The languages that share the PCL 5 interpreter: PCL itself, and HP RTL with HP-GL/2. */
#ifndef PCL_PCL_H
#define PCL_PCL_H

#include "pl/language.h"

/* Ends with a nameless entry. */
extern const pl_language_module pcl_languages[];

#endif
