/**
 * The meaning of planners' tables of stops and vehicles.
 *
 * <p>May use: io.columns, io.draft, io.matrix, io.options, io.text, io.time, io.workbook, problem.
 */
@NullMarked
package org.wolfepack.io.tables;

import org.jspecify.annotations.NullMarked;
