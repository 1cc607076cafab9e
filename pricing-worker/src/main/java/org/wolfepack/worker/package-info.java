/**
 * Runs a coordinator's orders on computing threads.
 *
 * <p>May use: node, parallel, problem, proof, protocol, protocol.net, search, settings.
 */
@NullMarked
package org.wolfepack.worker;

import org.jspecify.annotations.NullMarked;
