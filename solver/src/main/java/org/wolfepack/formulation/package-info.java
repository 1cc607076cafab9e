/**
 * The master's columns, rows and duals, as values.
 *
 * <p>May use: master, model, numeric, parallel, plugin, problem, search, settings.
 */
@NullMarked
package org.wolfepack.formulation;

import org.jspecify.annotations.NullMarked;
