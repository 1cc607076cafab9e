/**
 * Plans a day again from an earlier plan, some of whose routes may have left.
 *
 * <p>May use: io.draft, io.plan, io.text, io.time, problem.
 */
@NullMarked
package org.wolfepack.io.replan;

import org.jspecify.annotations.NullMarked;
