/* How unlikely a character is, alone and beside others, in any European language. The costs are in
 * the units of distances (features.h), so they decide only between characters that look alike. */
#ifndef FONTS_RECOVERY_SPELLING_H
#define FONTS_RECOVERY_SPELLING_H

#include <stdint.h>

float font_rarity(uint32_t character);

/* `before` and `after` are 0 at the ends of a word. */
float font_spelling_cost(uint32_t before, uint32_t character, uint32_t after);

#endif
