/* Weighs a run of decimal digits by its value (UTS #35 part 5, "numericOrdering").
 *
 * A number below 100 is one element. A larger one is its count of digits and then its digits, so there is
 * no limit on its size. Leading zeros weigh nothing. */

/* A number that is being read. */
typedef struct {
    size_t offset; /* where its next digit is */
    size_t digits; /* those still to weigh. While this is 0, no number is being read */
    size_t count;  /* the part of the count of digits that is still to weigh, plus 1 */
} pc_number;

#define PC_IS_NUMERIC(order) (PC_HAS_NUMBERS && (order)->settings.numeric)
#define PC_NO_DIGIT 15u
/* A count of digits is written in unary, this many at a time, and then as a remainder. */
#define PC_COUNT_STEP 150u
#define PC_SMALL_NUMBERS 100u

/* The value of a decimal digit, or PC_NO_DIGIT. */
static unsigned pc_digit_value(const pc_order *order, uint32_t code_point) {
    uint32_t index, entry;
    if (code_point < 0x80 && order->has_ascii_digits) {
        return code_point - 0x30 < 10 ? (unsigned)code_point - 0x30 : PC_NO_DIGIT;
    }
    index = pc_floor(&order->digits, 0, order->digits.len, code_point << 4 | 15);
    entry = pc_get(&order->digits, index);
    return index != PC_NOWHERE && entry >> 4 == code_point ? (unsigned)entry & 15 : PC_NO_DIGIT;
}

/* The value of the digit at `*at`, which then moves past it. If there is none, it gives PC_NO_DIGIT. */
static unsigned pc_read_digit(const pc_source *source, size_t *at) {
    size_t end = *at;
    unsigned value = end < source->text.len ? pc_digit_value(source->order, pc_decode(&source->text, &end))
                                            : PC_NO_DIGIT;
    if (value != PC_NO_DIGIT) *at = end;
    return value;
}

/* Starts on the number at `offset`, past its leading zeros but a last one. Returns 0 if there is none. */
static int pc_start_number(const pc_source *source, pc_number *number, size_t offset) {
    int is_significant = 0;
    number->digits = number->count = 0;
    for (;;) {
        size_t start = offset;
        unsigned value = pc_read_digit(source, &offset);
        if (value == PC_NO_DIGIT) break;
        if (!is_significant) {
            number->offset = start;
            number->digits = 0;
            is_significant = value != 0;
        }
        number->digits++;
    }
    if (number->digits > 2) number->count = number->digits + 1;
    return number->digits > 0;
}

/* The number's next digit, or 0 past its end. */
static unsigned pc_take_digit(const pc_source *source, pc_number *number) {
    if (number->digits == 0) return 0;
    number->digits--;
    return pc_read_digit(source, &number->offset);
}

/* Its next two digits as a byte that is not zero. */
static unsigned pc_take_pair(const pc_source *source, pc_number *number) {
    unsigned tens = pc_take_digit(source, number);
    return 1 + 10 * tens + pc_take_digit(source, number);
}

/* Sets `element` to the next of a number that has digits left. `is_first` says that it was just started. */
static void pc_number_element(const pc_source *source, pc_number *number, int is_first, pc_element *element) {
    unsigned first, second = 0;
    element->minor = 0;
    if (number->count > PC_COUNT_STEP) {
        number->count -= PC_COUNT_STEP;
        first = 0xFF;
    } else if (number->count > 0) {
        first = PC_SMALL_NUMBERS + (unsigned)number->count;
        second = pc_take_pair(source, number);
        number->count = 0;
        element->minor = PC_COMMON_MINOR;
    } else if (is_first) {
        first = number->digits == 2 ? pc_take_pair(source, number) : 1 + pc_take_digit(source, number);
        element->minor = PC_COMMON_MINOR;
    } else {
        first = pc_take_pair(source, number);
        second = pc_take_pair(source, number);
    }
    element->primary = source->order->numbers | (uint32_t)first << 8 | second;
}
