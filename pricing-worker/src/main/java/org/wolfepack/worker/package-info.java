/**
 * Runs a coordinator's orders on computing threads.
 *
 * <p>May use: parallel, protocol, protocol.net, search, settings.
 */
@NullMarked
package org.wolfepack.worker;

import org.jspecify.annotations.NullMarked;
