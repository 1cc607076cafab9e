/**
 * What the user may say about how files are read.
 *
 * <p>May use: io.columns, io.draft, io.text, problem.
 */
@NullMarked
package org.wolfepack.io.options;

import org.jspecify.annotations.NullMarked;
