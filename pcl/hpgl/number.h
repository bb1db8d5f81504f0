/* A decimal number that arrives a byte at a time. It starts zeroed. */
#ifndef PCL_HPGL_NUMBER_H
#define PCL_HPGL_NUMBER_H

#include <math.h>

#include "pl/base/geometry.h"

/* Digits beyond these add nothing that a double holds. */
#define HPGL_DIGITS_MAX 1e17

enum { HPGL_EXPONENT_MAX = 99 };

typedef struct hpgl_number {
    double digits;
    double divisor; /* 0 before the decimal point */
    int32_t exponent;
    bool has_digits, is_negative;
    bool has_exponent, is_exponent_started, is_exponent_negative;
} hpgl_number;

static inline void hpgl_number_add_digit(hpgl_number *number, int32_t digit)
{
    number->has_digits = true;
    if (number->has_exponent) {
        number->is_exponent_started = true;
        number->exponent = PL_MIN(number->exponent * 10 + digit, HPGL_EXPONENT_MAX);
    } else if (number->digits < HPGL_DIGITS_MAX && number->divisor < HPGL_DIGITS_MAX) {
        number->digits = number->digits * 10 + digit;
        number->divisor *= 10;
    }
}

static inline double hpgl_number_value(const hpgl_number *number)
{
    double value = number->divisor > 1 ? number->digits / number->divisor : number->digits;
    if (number->has_exponent)
        value *= pow(10, number->is_exponent_negative ? -number->exponent : number->exponent);
    return number->is_negative ? -value : value;
}

#endif
