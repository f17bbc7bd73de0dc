/* A handle is a collation that is chosen while the program runs. It has the functions above, with the
 * handle, which must not be NULL, as their first argument.
 *   $NAME_get   finds a collation by its name, or by a tag such as "sv", "sv-FI" or "sv_SE.UTF-8".
 *       It returns NULL if none has that locale's order, or if the tag has settings, as "sv-u-kn" does.
 *   $NAME_at    returns each collation in turn, counting from 0, and NULL after the last.
 *   $NAME_name  returns the name that a collation was generated under.
 */
typedef struct $NAME $NAME;
