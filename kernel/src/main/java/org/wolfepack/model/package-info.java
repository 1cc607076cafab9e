/**
 * What any problem is to a search: its solutions, and how finely their costs differ.
 *
 * <p>May use: plugin.
 */
@NullMarked
package org.wolfepack.model;

import org.jspecify.annotations.NullMarked;
