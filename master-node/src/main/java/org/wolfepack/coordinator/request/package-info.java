/**
 * What a solve is asked, and what it answers.
 *
 * <p>May use: hosting, io.text, model, plugin, protocol, search, settings.
 */
@NullMarked
package org.wolfepack.coordinator.request;

import org.jspecify.annotations.NullMarked;
