/* The life of an interpreter, as the procedures of a pl_language_module. `language` is a
 * pcl_state. */
#ifndef PCL_INTERPRETER_H
#define PCL_INTERPRETER_H

#include "pl/language.h"

pl_status pcl_open(pl_host *host, void **language);

/* An interpreter with the personality PCL_RTL. Its jobs start in HP-GL/2. */
pl_status pcl_open_rtl(pl_host *host, void **language);

void pcl_close(void *language);
pl_status pcl_begin_job(void *language);
pl_status pcl_feed(void *language, pl_input *input);
pl_status pcl_end_job(void *language, pl_status outcome);

#endif
