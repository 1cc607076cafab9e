/**
 * Runs a coordinator's orders on computing threads.
 *
 * <p>May use: hosting, model, parallel, protocol, protocol.net, search, settings.
 */
@NullMarked
package org.wolfepack.worker;

import org.jspecify.annotations.NullMarked;
