/**
 * The sheets of an .xlsx file as text, within limits on its size.
 *
 * <p>May use: io.text, problem.
 */
@NullMarked
package org.wolfepack.io.workbook;

import org.jspecify.annotations.NullMarked;
