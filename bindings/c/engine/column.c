/* Columns: arrays of integers that are only as wide as their largest value. */

/* `len` integers of `width` bits each, least significant bit first. The width is 1 to 25, or 32, and the
 * bytes are padded, so that one read of four finds any value. */
typedef struct {
    const uint8_t *bytes;
    uint32_t len;
    uint8_t width;
} pc_column;

/* No index of a column. */
#define PC_NOWHERE 0xFFFFFFFFu

/* The value at `index`, or 0 past the end. */
static PC_HOT uint32_t pc_get(const pc_column *column, uint32_t index) {
    uint32_t bit = index * column->width, unused = 32u - column->width;
    if (index >= column->len) return 0;
    return pc_read32(column->bytes + bit / 8) << (unused - bit % 8) >> unused;
}

/* The index of the last value that is at most `value`, among the rising values from `first` up to but
 * not including `end`. It is PC_NOWHERE if all are greater. */
static PC_APART uint32_t pc_floor(const pc_column *column, uint32_t first, uint32_t end, uint32_t value) {
    uint32_t after = first, len = end > first ? end - first : 0;
    while (len > 0) {
        uint32_t half = len / 2;
        after += pc_get(column, after + half) <= value ? len - half : 0;
        len = half;
    }
    return after > first ? after - 1 : PC_NOWHERE;
}

/* The index of `value` among those values, or PC_NOWHERE. */
static uint32_t pc_position(const pc_column *column, uint32_t first, uint32_t end, uint32_t value) {
    uint32_t index = pc_floor(column, first, end, value);
    return pc_get(column, index) == value ? index : PC_NOWHERE;
}
