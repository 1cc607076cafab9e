/**
 * Reads and writes routes: solution files, tables, workbooks and GeoJSON.
 *
 * <p>May use: io.benchmark, io.columns, io.draft, io.tables, io.text, io.workbook, problem.
 */
@NullMarked
package org.wolfepack.io.plan;

import org.jspecify.annotations.NullMarked;
