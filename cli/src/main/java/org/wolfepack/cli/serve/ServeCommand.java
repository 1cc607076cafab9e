package org.wolfepack.cli.serve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.cli.options.LogOptions;
import org.wolfepack.cli.options.PageOptions;
import org.wolfepack.cli.options.PluginJars;
import org.wolfepack.cli.options.SecurityOptions;
import org.wolfepack.cli.options.ThreadsOption;
import org.wolfepack.cli.options.TuningOptions;
import org.wolfepack.cli.web.AccessToken;
import org.wolfepack.cli.web.PageServer;
import org.wolfepack.coordinator.machines.MachineState;
import org.wolfepack.coordinator.machines.Machines;
import org.wolfepack.coordinator.request.ClusterOptions;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Security;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.Endpoint;
import org.wolfepack.search.FatalFailure;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Tunable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A coordinator that stays up. */
@Command(
    name = "serve",
    description = {
      "Keep a cluster running, with a queue of solves and a live page.",
      "Send it work with `solve --on`. On Ctrl-C or SIGTERM it saves every solve, and the same command goes on with them."
    },
    footer = {
      "  wolfepack serve --listen 127.0.0.1:2552 --http 127.0.0.1:8080 --state queue",
      "  wolfepack serve --listen head:2552 --key cluster.key --state queue \\",
      "      --http head:8443 --http-cert head.crt --http-key head.key"
    })
public final class ServeCommand extends Subcommand {
  /** Those that hold for the whole cluster, and not for one solve. */
  static final List<Tunable> TUNABLES =
      List.of(ClusterTunables.PATIENCE, ClusterTunables.PEER_PORT);

  private static final int LEAST_PLACES = 2;
  private static final int MOST_PLACES = 8;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Accept workers at this address.")
  @Nullable String listen;

  @Mixin PageOptions page = new PageOptions();

  @Option(
      names = "--state",
      required = true,
      paramLabel = "DIR",
      description = "Keep the queue, the results and the token here.")
  Path state = Path.of("");

  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin SecurityOptions security = new SecurityOptions();
  @Mixin PluginJars jars = new PluginJars();

  @Option(
      names = "--at-once",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Solves that run at once; default one for each thread, from 2 to 8.")
  @Nullable Integer atOnce;

  @Option(
      names = "--max-queue",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Refuse more solves while N have not ended; default 10000.")
  int mostQueued = 10_000;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Set cluster.patience or cluster.peer-port.")
  List<String> assignments = new ArrayList<>();

  @Mixin LogOptions log = new LogOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
    console().onInterrupt().accept(() -> interrupted.complete(true));
    log.apply();
    if (!page.isGiven())
      throw new UsageException("serve needs --http HOST:PORT, where it takes solves.");
    if (listen == null && threads.count() == 0)
      throw new UsageException("--threads 0 needs --listen HOST:PORT.");
    Security trust = security.security(true);
    ClusterOptions cluster =
        new ClusterOptions(
            HostPort.parse(Objects.requireNonNullElse(listen, "127.0.0.1:0")),
            0,
            Parallelism.AUTO,
            trust);
    Settings settings = settings();
    Plugins plugins = jars.load();
    Vocabulary.of(plugins);
    try (StateFolder folder = new StateFolder(state);
        PageServer server = new PageServer(page, trust.insecure())) {
      AccessToken token = AccessToken.keptIn(folder.tokenFile());
      Machines machines =
          new Machines(
              threads.count(),
              listen == null ? null : Endpoint.open(cluster.listen(), trust),
              settings,
              plugins);
      Premises premises = new Premises(machines, threads.count(), cluster, plugins);
      Dispatcher dispatcher = new Dispatcher(premises, () -> places(machines));
      try {
        server.show(
            new SolveQueue(folder, premises, dispatcher, mostQueued),
            token,
            state.resolve("token").toString(),
            console());
        CompletableFuture.anyOf(interrupted, machines.failure()).join();
      } finally {
        dispatcher.close();
        machines.dismiss(false);
        machines.shutDown();
      }
      if (machines.failure().isDone()) throw new FatalFailure(machines.failure().join());
    }
    return ExitCode.OK;
  }

  private Settings settings() {
    for (String assignment : assignments) {
      if (TUNABLES.stream().noneMatch(tunable -> assignment.startsWith(tunable.key())))
        throw new UsageException(
            "--set: a server takes cluster.patience and cluster.peer-port. Give "
                + assignment
                + " to each solve.");
    }
    return TuningOptions.assign(assignments, Settings.DEFAULTS);
  }

  private int places(Machines machines) {
    if (atOnce != null) return atOnce;
    int all = machines.states().stream().mapToInt(MachineState::threads).sum();
    return Math.max(LEAST_PLACES, Math.min(MOST_PLACES, all));
  }
}
