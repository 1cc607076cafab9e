/**
 * What the user may say about how files are read.
 *
 * <p>May use: io.columns, io.draft, io.text, io.time, problem.
 */
@NullMarked
package org.wolfepack.io.options;

import org.jspecify.annotations.NullMarked;
