/* The CUPS filter from PCL to PWG raster. */
#include "pl/programs/cups_filter.h"

int main(int argc, char **argv)
{
    return run_cups_filter(argc, argv, FILTER_PWG_RASTER);
}
