/**
 * What the thesis's methods share.
 *
 * <p>May use: formulation, heuristic, numeric, parallel, problem, settings.
 */
@NullMarked
package org.wolfepack.thesis;

import org.jspecify.annotations.NullMarked;
