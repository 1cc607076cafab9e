/**
 * Recognises the format of an instance, and assembles and checks what its reader found.
 *
 * <p>May use: io.benchmark, io.columns, io.draft, io.options, io.plan, io.tables, io.text, io.time,
 * io.vroom, problem.
 */
@NullMarked
package org.wolfepack.io;

import org.jspecify.annotations.NullMarked;
