package org.wolfepack.cli;

import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.cli.options.LogOptions;
import org.wolfepack.cli.options.PluginJars;
import org.wolfepack.cli.options.SecurityOptions;
import org.wolfepack.cli.options.ThreadsOption;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Security;
import org.wolfepack.worker.WorkerOptions;
import org.wolfepack.worker.WorkerProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "worker",
    description = {
      "Lend this machine's cores to a coordinator.",
      "It may start before its coordinator, and needs no instance file. On Ctrl-C or SIGTERM it"
          + " hands its work back."
    },
    footer = {
      "  wolfepack worker --join 127.0.0.1:2552 --threads 4 --once",
      "  wolfepack worker --join head:2552 --key cluster.key"
    })
final class WorkerCommand extends Subcommand {

  @Option(
      names = "--join",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The coordinator's --listen address.")
  String join = "";

  @Mixin ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address that others reach this worker on.")
  @Nullable String host;

  @Option(
      names = "--port",
      paramLabel = "N",
      converter = Converters.Port.class,
      description = "The port that it listens on; default any free one.")
  int port;

  @Mixin SecurityOptions security = new SecurityOptions();

  @Option(
      names = "--once",
      description = "Exit when the solve ends, rather than wait for the next coordinator.")
  boolean once;

  @Mixin PluginJars jars = new PluginJars();
  @Mixin LogOptions log = new LogOptions();

  @Override
  public Integer call() throws InterruptedException {
    log.apply();
    HostPort coordinator = HostPort.parse(join);
    Security trust = security.security(false);
    WorkerProcess worker =
        new WorkerProcess(
            new WorkerOptions(
                coordinator, threads.count(), host, port, trust, once, true, jars.load()));
    console().onInterrupt().accept(worker::stop);
    worker.run();
    return ExitCode.OK;
  }
}
