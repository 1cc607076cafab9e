/** Graph colouring as a plug-in. Start at {@link org.wolfepack.examples.colouring.Colouring}. */
@NullMarked
package org.wolfepack.examples.colouring;

import org.jspecify.annotations.NullMarked;
