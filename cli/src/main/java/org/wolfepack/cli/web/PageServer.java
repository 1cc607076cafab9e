package org.wolfepack.cli.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.util.thread.ScheduledExecutorScheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.options.PageOptions;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.protocol.net.Endpoint;

/** The HTTP server. It takes its port first, so that a bad address is refused before any work. */
public final class PageServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PageServer.class);
  private static final int MOST_THREADS = 200;
  private static final int LEAST_THREADS = 12;

  private final Server server;
  private final URI address;

  /** Throws a {@link SetupException} or a {@link UsageException} if the options cannot be used. */
  public PageServer(PageOptions options, boolean insecure) {
    HostPort wanted = HostPort.parse(Objects.requireNonNull(options.http));
    QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, LEAST_THREADS);
    threads.setName("wolfepack-http");
    threads.setDaemon(true);
    server =
        new Server(threads, new ScheduledExecutorScheduler("wolfepack-http-timer", true), null);
    ServerConnector connector = connector(options);
    boolean secure = options.key != null;
    try {
      InetAddress bound = InetAddress.getByName(wanted.host());
      if (!bound.isLoopbackAddress() && !secure && !insecure)
        throw new SetupException(
            bound.getHostAddress()
                + " is not a loopback address, so the page's token would travel in the clear. Give --http-cert and --http-key, or --insecure on a network that you trust.");
      connector.setHost(bound.getHostAddress());
      connector.setPort(wanted.port());
      connector.open();
      String host =
          bound.isAnyLocalAddress() ? Endpoint.outwardAddress().getHostAddress() : wanted.host();
      address =
          URI.create(
              (secure ? "https://" : "http://")
                  + new HostPort(host, connector.getLocalPort())
                  + "/");
    } catch (IOException e) {
      String why = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw new SetupException("Cannot serve the page on " + wanted + ": " + why + ".", e);
    }
    server.addConnector(connector);
  }

  private ServerConnector connector(PageOptions options) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    if (options.certificate == null || options.key == null)
      return new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    // Whether the certificate suits the name is for the client to judge.
    http.addCustomizer(new SecureRequestCustomizer(false));
    SslContextFactory.Server tls = new SslContextFactory.Server();
    tls.setSslContext(PemKeys.serving(options.certificate, options.key));
    return new ServerConnector(
        server, 1, 1, new SslConnectionFactory(tls, "http/1.1"), new HttpConnectionFactory(http));
  }

  /**
   * Begins to answer. Only a terminal is shown the token; {@code tokenPlace} tells others where it
   * is.
   */
  public void show(Board board, AccessToken token, String tokenPlace, Console console) {
    server.setHandler(new Doorway(token, new Api(board)));
    try {
      server.start();
    } catch (Exception e) {
      throw new IllegalStateException("the HTTP server did not start", e);
    }
    if (console.terminal()) console.err().println(Console.ERASE_LINE + "Open " + token.in(address));
    else LOG.info("The page is at {} and its token in {}", address, tokenPlace);
  }

  @Override
  public void close() {
    try {
      server.stop();
      Stream.of(server.getConnectors()).forEach(connector -> ((ServerConnector) connector).close());
    } catch (Exception e) {
      LOG.debug("The HTTP server did not stop", e);
    }
  }
}
