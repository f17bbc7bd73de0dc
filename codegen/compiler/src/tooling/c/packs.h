
/* A handle can also come from a pack, which `precollate generate --pack` writes. The pack is read where it
 * lies, at any alignment; on an AVR that is program memory, and so are its headings. `base` is the pack that
 * it was made for with `--base`, or NULL. Any bytes are safe to pass.
 *   $NAME_load          checks the packs' checksums, and finds a collation as $NAME_get does.
 *       It returns a handle, or NULL, and stores the reason in *status unless that is NULL. The room and
 *       the packs must stay where they are, and as they are, for as long as the handle is used.
 *   $NAME_name_in_pack  copies the name of each collation in turn, counting from 0, as snprintf would.
 *       It returns the length of the name, which is 0 after the last.
 */
#ifndef PRECOLLATE_OK
#define PRECOLLATE_OK 0
#define PRECOLLATE_NOT_A_PACK 1
#define PRECOLLATE_CUT_SHORT 2
#define PRECOLLATE_DAMAGED 3
#define PRECOLLATE_NEWER 4      /* a later release has to read it */
#define PRECOLLATE_NEEDS_BASE 5
#define PRECOLLATE_WRONG_BASE 6
#define PRECOLLATE_NOT_FOUND 7
#define PRECOLLATE_SETTING 8    /* the tag asks for a setting: pack the collation with it */
#define PRECOLLATE_WHOLE_WORD 9 /* the collation searches for whole words, which only Rust can */
#endif

/* Memory for one loaded collation. Its fields are private. */
typedef struct {
    uint64_t numbers[32];
    void *pointers[$POINTERS];
} $NAME_room;

