/**
 * Finds the header of a table and gives its columns their roles.
 *
 * <p>May use: io.draft, io.text, io.time.
 */
@NullMarked
package org.wolfepack.io.columns;

import org.jspecify.annotations.NullMarked;
