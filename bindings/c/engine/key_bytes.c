/* The bytes of sort keys, level by level. The manual's page on keys describes the format. */

/* Fills a buffer, and goes on counting when it is full. */
typedef struct {
    uint8_t *bytes; /* may be NULL if `size` is 0 */
    size_t size, len;
} pc_output;

static PC_TINY pc_output pc_output_of(void *bytes, size_t size) {
    pc_output output;
    output.bytes = (uint8_t *)bytes;
    output.size = size;
    output.len = 0;
    return output;
}

static PC_HOT void pc_put(pc_output *output, unsigned byte) {
    size_t len = output->len;
    if (len < output->size) {
        output->len = len + 1;
        output->bytes[len] = (uint8_t)byte;
    } else if (len < PC_SIZE_MAX) {
        output->len = len + 1;
    }
}

/* Writes the one to three key bytes of a primary. */
static PC_HOT void pc_put_key_bytes(pc_output *output, uint32_t primary) {
    pc_put(output, (unsigned)(primary >> 16) & 0xFF);
    if (primary & 0xFFFFu) pc_put(output, (unsigned)(primary >> 8) & 0xFF);
    if (primary & 0xFFu) pc_put(output, (unsigned)primary & 0xFF);
}

/* The primary level. A weight's group is written only when the text changes script, behind a byte that is
 * below or above every first key byte. A step to the next or the previous group is such a byte alone. */
typedef struct {
    unsigned group; /* that of the last letter, before reordering. It is 0 until there has been one */
    unsigned place; /* the place of the group that the key is in */
    unsigned lower; /* announces a lower group. Primaries with a first key byte below it need no group */
} pc_primaries;

#define PC_NEXT_GROUP 0xFEu
#define PC_HIGHER_GROUP 0xFFu

static void pc_start_primaries(pc_primaries *primaries, const pc_order *order) {
    const unsigned first_script_byte = 0x4A, first_special_byte = 5;
    primaries->group = 0;
    primaries->place = order->first_script;
    primaries->lower = (order->specials_first ? first_script_byte : first_special_byte) - 2;
}

/* Takes the key into the group of `primary`. */
static PC_HOT void pc_put_group(pc_output *output, pc_primaries *primaries, const pc_order *order, uint32_t primary) {
    unsigned from = primaries->place, to = PC_GROUP(pc_reorder(order, primary));
    primaries->group = PC_GROUP(primary);
    primaries->place = to;
    if (to == from + 1) {
        pc_put(output, PC_NEXT_GROUP);
    } else if (to + 1 == from) {
        pc_put(output, primaries->lower + 1);
    } else if (to != from) {
        pc_put(output, to < from ? primaries->lower : PC_HIGHER_GROUP);
        pc_put(output, to);
    }
}

static PC_TINY void pc_put_primary(pc_output *output, pc_primaries *primaries, const pc_order *order,
                                   uint32_t primary) {
    if (PC_GROUP(primary) != primaries->group && (primary >> 16 & 0xFF) > primaries->lower) {
        pc_put_group(output, primaries, order, primary);
    }
    pc_put_key_bytes(output, primary);
}

/* A level from the secondary to the quaternary, in which most weights are the common one. A run of those is
 * one byte that also says what follows: the end of the level, a lower weight or a higher one. */
typedef struct {
    pc_output output;
    const pc_order *order;
    int level;
    uint32_t common;
    size_t run; /* common weights that are not written yet */
} pc_minors;

/* Ends the primary level, and another level that does not end in common weights. */
#define PC_LEVEL_END 1u
#define PC_MAX_RUN 24u
/* One common weight and then the end. The bytes below are for lower weights. */
#define PC_FIRST_RUN 11u
/* PC_MAX_RUN common weights and then more of them. */
#define PC_FULL_RUN (PC_FIRST_RUN + 2 * PC_MAX_RUN)
/* One common weight and then a higher weight. The bytes above are for higher weights. */
#define PC_LAST_RUN (PC_FULL_RUN + PC_MAX_RUN)
/* The high part of the common weight, at the secondary and tertiary levels alike. */
#define PC_COMMON_HIGH 4u

static PC_HOT void pc_start_minors(pc_minors *minors, const pc_order *order, int level, void *bytes, size_t size) {
    const pc_element letter = {PC_SEPARATOR, PC_COMMON_MINOR};
    minors->output = pc_output_of(bytes, size);
    minors->order = order;
    minors->level = level;
    minors->common = pc_weight(order, level, &letter);
    minors->run = 0;
}

/* Writes a weight as one byte for its high part, which is odd or even to say if a low part follows. */
static PC_HOT void pc_put_parts(pc_output *output, unsigned high, unsigned low) {
    unsigned base = (high < PC_COMMON_HIGH ? PC_FIRST_RUN : PC_LAST_RUN) - 2 * PC_COMMON_HIGH;
    pc_put(output, base + 2 * high + (low != 0));
    if (low != 0) pc_put(output, low);
}

/* Writes a weight that is not the common one. */
static void pc_put_uncommon(pc_minors *minors, uint32_t weight) {
    pc_output *output = &minors->output;
    unsigned low_bits = (unsigned)weight & 0xFFFFu;
    if (minors->level == PC_SECONDARY) {
        pc_put_parts(output, low_bits >> 8, low_bits & 0xFF);
    } else if (!(PC_LEVELS >> PC_QUATERNARY & 1) || minors->level != PC_QUATERNARY) {
        unsigned own_case = low_bits >> PC_CASE_SHIFT, common_case = (unsigned)(minors->common >> PC_CASE_SHIFT);
        if (own_case != common_case) pc_put(output, own_case + (own_case < common_case ? PC_LEVEL_END : 0xFCu));
        if (minors->level == PC_TERTIARY) pc_put_parts(output, low_bits >> 6 & 63, low_bits & 63);
    } else if (weight >= PC_UNSHIFTED) {
        pc_put_parts(output, PC_COMMON_HIGH - (unsigned)PC_QUATERNARY_OF(PC_COMMON_MINOR) + (low_bits & 0xFF), 0);
    } else {
        pc_put(output, PC_LEVEL_END + 1);
        if (!minors->order->specials_first) pc_put(output, PC_GROUP(weight) + (PC_GROUP(weight) < 0xFF));
        pc_put_key_bytes(output, weight);
    }
}

/* Writes the run of common weights so far, and the `weight` that follows it, or if that is 0 the end. */
static void pc_end_run(pc_minors *minors, uint32_t weight) {
    unsigned run;
    for (; minors->run > PC_MAX_RUN; minors->run -= PC_MAX_RUN) pc_put(&minors->output, PC_FULL_RUN);
    run = (unsigned)minors->run;
    minors->run = 0;
    if (weight == 0) {
        pc_put(&minors->output, run == 0 ? PC_LEVEL_END : PC_FIRST_RUN + 2 * run - 2);
        return;
    }
    /* Before a higher weight a longer run sorts first, and otherwise last. */
    if (run > 0) pc_put(&minors->output, weight < minors->common ? PC_FIRST_RUN + 2 * run - 1 : PC_LAST_RUN + 1 - run);
    pc_put_uncommon(minors, weight);
}

/* Adds a weight to the level. A weight of 0 adds nothing. */
static PC_TINY void pc_put_minor(pc_minors *minors, uint32_t weight) {
    if (weight == minors->common) minors->run++;
    else if (weight != 0) pc_end_run(minors, weight);
}

/* Writes a weight of the identical level in the pattern of UTF-8, which keeps the order and has no zero. */
static void pc_put_identical(pc_output *output, uint32_t weight) {
    unsigned more = weight < 0x80 ? 0 : weight < 0x800 ? 1 : weight < 0x10000u ? 2 : 3;
    pc_put(output, (more > 0 ? 0xFF80u >> more & 0xFF : 0) | (unsigned)(weight >> 6 * more));
    while (more > 0) {
        more--;
        pc_put(output, 0x80 | ((unsigned)(weight >> 6 * more) & 0x3F));
    }
}
