/* Collations that are chosen while the program runs. */

/* What a handle of the header points to. */
typedef struct {
    const pc_order *order;
    const pc_cells *cells;
    const pc_headings *headings;
    const char *name;
    const char *tag; /* the one that it was made from, or "" */
    uint64_t fingerprint;
} pc_collation;

static PC_TINY const pc_collation *pc_open_handle(const void *handle) {
    return (const pc_collation *)handle;
}

/* The one of `count` collations that has `tag` for its name, or else for its tag, or else that `size` bytes of
 * rows lead to. It is NULL if there is none. */
static const pc_collation *pc_choose(const pc_collation *collations, size_t count, const uint8_t *rows, size_t size,
                                     const char *tag) {
    size_t index;
    int has_settings;
    if (!tag || !*tag) return NULL;
    for (index = 0; index < count; index++) {
        if (strcmp(collations[index].name, tag) == 0) return &collations[index];
    }
    for (index = 0; index < count; index++) {
        if (pc_reads_as(tag, strlen(tag), collations[index].tag)) return &collations[index];
    }
    index = pc_follow_rows(rows, size, tag, &has_settings);
    return index < count && !has_settings ? &collations[index] : NULL;
}
