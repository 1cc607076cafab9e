package org.wolfepack.protocol;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Who may take part in a cluster.
 *
 * @param key a file written by {@code keygen}; with it, all traffic is mutual TLS
 * @param insecure whether addresses other than loopback are allowed without a key
 */
public record Security(@Nullable Path key, boolean insecure) {
  public static final Security LOOPBACK_ONLY = new Security(null, false);
}
