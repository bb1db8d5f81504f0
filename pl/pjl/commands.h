/* The PJL commands that pjl.c's table calls. Each gets the rest of its line. */
#ifndef PL_PJL_COMMANDS_H
#define PL_PJL_COMMANDS_H

#include "pl/pjl/pjl.h"

/* status.c */
void pl_pjl_echo(pl_pjl *pjl, pl_bytes text);
void pl_pjl_inquire(pl_pjl *pjl, pl_bytes text);
void pl_pjl_dinquire(pl_pjl *pjl, pl_bytes text);
void pl_pjl_info(pl_pjl *pjl, pl_bytes text);
void pl_pjl_ustatus(pl_pjl *pjl, pl_bytes text);
void pl_pjl_ustatusoff(pl_pjl *pjl, pl_bytes text);

/* file_commands.c */
void pl_pjl_fsappend(pl_pjl *pjl, pl_bytes text);
void pl_pjl_fsdelete(pl_pjl *pjl, pl_bytes text);
void pl_pjl_fsdirlist(pl_pjl *pjl, pl_bytes text);
void pl_pjl_fsdownload(pl_pjl *pjl, pl_bytes text);
void pl_pjl_fsinit(pl_pjl *pjl, pl_bytes text);
void pl_pjl_fsmkdir(pl_pjl *pjl, pl_bytes text);
void pl_pjl_fsquery(pl_pjl *pjl, pl_bytes text);
void pl_pjl_fsupload(pl_pjl *pjl, pl_bytes text);

#endif
