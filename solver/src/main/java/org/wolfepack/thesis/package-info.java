/**
 * What the thesis's methods share.
 *
 * <p>May use: heuristic, lp, parallel, problem, search, settings.
 */
@NullMarked
package org.wolfepack.thesis;

import org.jspecify.annotations.NullMarked;
