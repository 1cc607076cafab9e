package org.wolfepack.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import picocli.CommandLine.Option;

/** The standing cluster that a command talks to. */
public final class ServerOptions {
  @Option(
      names = "--on",
      paramLabel = "URL",
      description = "The address of `serve`'s page. The token is in it, or in WOLFEPACK_TOKEN.")
  public @Nullable String url;

  @Option(
      names = "--trust",
      paramLabel = "FILE",
      description = "Trust this certificate for that address, such as one that signs itself.")
  public @Nullable Path trusted;

  public boolean isGiven() {
    if (url == null && trusted != null) throw new UsageException("--trust needs --on URL.");
    return url != null;
  }
}
