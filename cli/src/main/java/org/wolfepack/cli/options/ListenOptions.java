package org.wolfepack.cli.options;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.coordinator.request.ClusterOptions;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Parallelism;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a solve takes on workers. */
public final class ListenOptions {
  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Accept workers at this address. With --threads 0 they do all the pricing.")
  @Nullable String listen;

  @Option(
      names = "--wait-for",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Start once N workers have joined; default 0.")
  int waitFor;

  @Option(
      names = "--parallel",
      paramLabel = "auto|pricing|nodes",
      description = "What workers are given; auto, the default, decides from measured times.")
  Parallelism parallelism = Parallelism.AUTO;

  @Mixin SecurityOptions security = new SecurityOptions();

  /**
   * Null for a solve that takes no workers. With {@code hasPage}, --insecure may be meant for that.
   */
  public @Nullable ClusterOptions cluster(boolean hasPage) {
    if (listen != null)
      return new ClusterOptions(
          HostPort.parse(listen), waitFor, parallelism, security.security(hasPage));
    if (waitFor > 0) throw new UsageException("--wait-for needs --listen HOST:PORT.");
    if (security.key != null || (security.insecure && !hasPage))
      throw new UsageException("--key and --insecure need --listen HOST:PORT.");
    return null;
  }

  public Parallelism parallelism() {
    return parallelism;
  }

  public boolean isInsecure() {
    return security.insecure;
  }

  /** The files that these options read. */
  public List<Path> files() {
    return security.key == null ? List.of() : List.of(security.key);
  }
}
