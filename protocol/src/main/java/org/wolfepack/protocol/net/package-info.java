/**
 * Links over Akka, and sockets between peers. Both are encrypted if there is a key.
 *
 * <p>May use: parallel, protocol.
 */
@NullMarked
package org.wolfepack.protocol.net;

import org.jspecify.annotations.NullMarked;
