/**
 * A reliable, optionally encrypted link over Akka.
 *
 * <p>May use: protocol.
 */
@NullMarked
package org.wolfepack.protocol.net;

import org.jspecify.annotations.NullMarked;
