package org.wolfepack.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import picocli.CommandLine.Option;

/** Where the live page and the HTTP API are served. */
public final class PageOptions {
  @Option(
      names = "--http",
      paramLabel = "HOST:PORT",
      description = "Serve a live page here. Beyond loopback it needs TLS, or --insecure.")
  public @Nullable String http;

  @Option(
      names = "--http-cert",
      paramLabel = "FILE",
      description = "The page's certificate for TLS, with its chain, in PEM.")
  public @Nullable Path certificate;

  @Option(
      names = "--http-key",
      paramLabel = "FILE",
      description = "That certificate's private key, in PEM.")
  public @Nullable Path key;

  /** Whether a page is wanted. */
  public boolean isGiven() {
    if ((certificate == null) != (key == null))
      throw new UsageException("Give both --http-cert and --http-key, or neither.");
    if (http == null && key != null)
      throw new UsageException("--http-cert and --http-key need --http HOST:PORT.");
    return http != null;
  }
}
