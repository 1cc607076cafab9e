/**
 * Pictures of routes, and what any chart is drawn with, in SVG.
 *
 * <p>May use: io.draft, io.plan, io.text, problem.
 */
@NullMarked
package org.wolfepack.cli.plot;

import org.jspecify.annotations.NullMarked;
