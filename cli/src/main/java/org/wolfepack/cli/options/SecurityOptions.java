package org.wolfepack.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.protocol.Security;
import picocli.CommandLine.Option;

/** Who may take part in a cluster; the same on coordinator and worker. */
public final class SecurityOptions {
  @Option(
      names = "--key",
      paramLabel = "FILE",
      description = "Talk only to processes with this key from `keygen`, over mutual TLS.")
  @Nullable Path key;

  @Option(
      names = "--insecure",
      description =
          "Allow addresses other than loopback with no key or no TLS. Anyone there can join or listen in.")
  boolean insecure;

  /** With {@code hasPage}, --insecure may be meant for that alone. */
  public Security security(boolean hasPage) {
    if (key != null && insecure && !hasPage)
      throw new UsageException("Give --key or --insecure, not both.");
    return new Security(key, insecure);
  }
}
