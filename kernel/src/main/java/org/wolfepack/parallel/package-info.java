/**
 * Threads that share loops, and jobs that any process can run.
 *
 * <p>May use: model, settings.
 */
@NullMarked
package org.wolfepack.parallel;

import org.jspecify.annotations.NullMarked;
