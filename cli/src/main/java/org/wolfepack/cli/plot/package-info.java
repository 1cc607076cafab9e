/**
 * Pictures of routes, in SVG.
 *
 * <p>May use: problem.
 */
@NullMarked
package org.wolfepack.cli.plot;

import org.jspecify.annotations.NullMarked;
