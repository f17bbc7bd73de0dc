/* What a collation is made of. The generator fills these structures in, field by field, as does the
 * loader of packs. The engine ends, and reads within the arrays, whatever those hold. */

/* A collation element (UTS #10 section 3.2).
 *
 *   primary   a reordering group in the top byte, then one to three bytes of key, padded with zeros
 *   minor     from the top: 15 bits of secondary weight, 2 of case, 12 of tertiary, 3 of quaternary
 */
typedef struct {
    uint32_t primary, minor;
} pc_element;

#define PC_GROUP(primary) ((unsigned)((primary) >> 24))
#define PC_SECONDARY_OF(minor) ((minor) >> 17)
#define PC_CASE_OF(minor) ((minor) >> 15 & 3)
#define PC_TERTIARY_OF(minor) ((minor) >> 3 & 0xFFF)
#define PC_QUATERNARY_OF(minor) ((minor) & 7)

/* The minor weights of a plain small letter. */
#define PC_COMMON_MINOR 0x08000803u
/* The primary of U+FFFE where it separates fields. */
#define PC_SEPARATOR 0x00020000u

/* The mappings of a base table, or of the characters that a tailoring changes.
 *
 * A store is a list of values, each a payload and a pattern. First come the runs: neighbouring code
 * points whose payloads rise evenly. Then come the edges, which lead from a match to a longer one, and
 * last the elements of expansions. Only characters in NFD have weights. */
typedef struct {
    const uint8_t *pages;        /* the pages of 256 code points that have runs, in two bytes each */
    const uint8_t *run_starts;   /* the low byte of each run's first code point */
    uint32_t page_count;
    uint32_t run_count;
    uint32_t last_ordered;       /* serial numbers from 1 to this one rise as their primaries do */
    pc_column page_runs;         /* the first run of each page, and then the number of runs */
    pc_column payloads;          /* of each value: see PC_KIND */
    pc_column patterns;          /* of each value: an index into `minors` and `traits` */
    pc_column minors;
    pc_column traits;
    pc_column parts;             /* the code points of decompositions */
    pc_column segment_serials;   /* the first serial number of each series of evenly spaced primaries */
    pc_column segments_before;   /* for each 256 serial numbers, how many segments start before them */
    pc_column segment_primaries; /* the first primary of each segment */
    pc_column segment_shifts;    /* the logarithm of each segment's spacing */
    pc_column sources;           /* what edges leave: a code point, or PC_FIRST_EDGE plus an edge */
    pc_column source_edges;      /* the first edge of each source, and then the number of edges */
    pc_column edge_labels;       /* twice the code point that an edge reads, plus 1 if it reads backwards */
} pc_store;

/* The weights of code points that no store has (UTS #10 section 10.1). */
typedef struct {
    pc_column han_firsts; /* the first code point of each range of ideographs */
    pc_column han_lasts;
    pc_column han_places; /* the place of each range's first ideograph in the UCA's order */
    pc_column han_ranks;  /* for each place its rank by radical and strokes; empty if they are the same */
    pc_column trimmed;    /* where ranges of characters that were not kept start and end, by turns */
    uint32_t han;         /* the primary at which the ideographs start */
    uint32_t unassigned;  /* and that of all other code points */
} pc_implicit;

/* A cache that says which of two everyday letters comes first, in two bytes for each. See ranks.c. */
typedef struct {
    const uint8_t *ascii;         /* NULL if there is no cache */
    const uint8_t *near_ranks;    /* of the likeliest stretch between U+0080 and U+07FF */
    const uint8_t *ranges;        /* other stretches, the likeliest first */
    const uint8_t *far_ranks;     /* of those */
    uint32_t first_near, near_len, range_count, far_len;
    uint8_t has_short_cuts;       /* whether the fields below are filled in. See short_cuts.c */
    uint8_t syllables_in_order;   /* Hangul syllables sort by code point */
    uint8_t has_all_syllables;
    uint32_t middles;             /* bit n: a code point that is n modulo 32 is inside a contraction */
    uint32_t first_prevowel, prevowel_count, first_consonant, consonant_count;
} pc_ranks;

#define PC_HAS_RANKS(order) (!PC_LOADS_PACKS || (order)->ranks.ascii)

/* A cache of the elements of everyday letters. See cells.c. */
typedef struct {
    const uint8_t *words;
    uint32_t len; /* in words: 0 if there is no cache, and otherwise at least PC_RANGES_AT */
} pc_cells;

enum { PC_PRIMARY, PC_SECONDARY, PC_CASE, PC_TERTIARY, PC_QUATERNARY, PC_IDENTICAL };
enum { PC_CASE_FIRST_OFF, PC_LOWER_FIRST, PC_UPPER_FIRST };
enum { PC_MINIMAL, PC_MEDIAL, PC_MAXIMAL };

/* The settings of a collation (UTS #35 part 5, "Setting Options"). */
typedef struct {
    uint8_t levels;         /* a bit for each of PC_PRIMARY to PC_IDENTICAL that is compared */
    uint8_t last_variable;  /* the last group of spaces, punctuation and the like */
    uint8_t last_shifted;   /* that one if their primaries are shifted, and otherwise 0 */
    uint8_t floor;          /* the last group that is shifted or holds numbers: those above are letters */
    uint8_t case_first;
    uint8_t backwards;
    uint8_t numeric;
    uint8_t whole_clusters; /* a match may not end within a grapheme cluster */
    uint8_t match_style;
} pc_settings;

/* A collation's order. */
typedef struct {
    pc_settings settings;
    uint8_t first_script;          /* the place of the first script among the groups */
    uint8_t specials_first;        /* the groups below the letters still come first, in their own order */
    uint8_t separates_fields;      /* U+FFFE does */
    uint8_t has_ascii_digits;      /* the first ten of `digits` are ASCII's, and it has no others */
    pc_ranks ranks;
    const pc_store *base;
    const pc_store *overlay;       /* NULL if the base is not tailored */
    const pc_implicit *implicit;
    const uint8_t *group_places;   /* the place of each of 256 groups; NULL if none is reordered */
    pc_column digits;              /* the decimal digits: a code point times 16, plus its value */
    uint32_t numbers;              /* the primary at which numbers start */
    uint32_t mark_tail_classes[2]; /* a bit for each class of mark that can extend another mark */
} pc_order;

/* The headings of an index. A section is a stretch of the order that is filed under one of them. */
typedef struct {
    pc_column sections;    /* of each: its first of `primaries`, the end of those, and the number of its heading */
    pc_column primaries;   /* those at which the sections start, after reordering */
    const uint8_t *labels; /* the headings, each with a NUL after it */
    size_t count;
    int has_labels_in_flash; /* only those of a pack are in PC_FLASH, since a caller has to read them */
} pc_headings;
