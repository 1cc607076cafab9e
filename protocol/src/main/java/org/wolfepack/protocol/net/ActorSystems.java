package org.wolfepack.protocol.net;

import akka.actor.Address;
import akka.actor.BootstrapSetup;
import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.Behaviors;
import akka.remote.artery.tcp.SSLEngineProvider;
import akka.remote.artery.tcp.SSLEngineProviderSetup;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSession;
import org.slf4j.LoggerFactory;
import org.wolfepack.protocol.HostPort;
import scala.Option;

/** Starts Wolfepack's actor systems. They ignore any Akka configuration of the host application. */
public final class ActorSystems {
  /** The name of the coordinator's actor that workers greet. */
  public static final String GATEWAY = "gateway";

  private static final int WATCHED_BY_A_WORKER = 3;
  private static final String NAME = "wolfepack";
  private static final ClassLoader LOADER = ActorSystems.class.getClassLoader();

  private ActorSystems() {}

  /** The coordinator's system. It decides who is lost, so it watches every member itself. */
  public static ActorSystem<Void> ofCoordinator(Endpoint endpoint) {
    return listening(endpoint, Short.MAX_VALUE);
  }

  /** A worker's system, which has not joined yet. */
  public static ActorSystem<Void> ofWorker(Endpoint endpoint) {
    return listening(endpoint, WATCHED_BY_A_WORKER);
  }

  private static ActorSystem<Void> listening(Endpoint endpoint, int watched) {
    ClusterKey key = endpoint.key();
    Config artery =
        ConfigFactory.parseMap(
            Map.of(
                "transport", key == null ? "tcp" : "tls-tcp",
                "canonical.hostname", uriHost(endpoint.advertised().host()),
                "canonical.port", endpoint.advertised().port(),
                "bind.hostname", uriHost(endpoint.bound().getHostAddress())));
    Config watching =
        ConfigFactory.parseMap(
            Map.of("akka.cluster.failure-detector.monitored-by-nr-of-members", watched));
    ActorSystemSetup setup =
        setup(
            artery
                .atPath("akka.remote.artery")
                .withFallback(watching)
                .withFallback(resource("cluster.conf")));
    if (key != null)
      setup = setup.withSetup(SSLEngineProviderSetup.create(system -> new MutualTls(key)));
    return ActorSystem.create(Behaviors.empty(), NAME, setup);
  }

  /** The Akka address of the system that advertises {@code address}. */
  public static Address addressOf(HostPort address) {
    return new Address("akka", NAME, uriHost(address.host()), address.port());
  }

  /** Stops a system and waits a few seconds at most for its threads and its port. */
  public static void terminate(ActorSystem<?> system) throws InterruptedException {
    system.terminate();
    CountDownLatch ended = new CountDownLatch(1);
    system.getWhenTerminated().thenRun(ended::countDown);
    if (!ended.await(10, TimeUnit.SECONDS)) {
      LoggerFactory.getLogger(ActorSystems.class).debug("The actor system is slow to stop");
    }
  }

  private static ActorSystemSetup setup(Config specific) {
    // Akka reports every lost connection at length; Wolfepack says the same in one line.
    String level = LoggerFactory.getLogger("akka").isInfoEnabled() ? "INFO" : "OFF";
    Config config =
        specific
            .withFallback(ConfigFactory.parseMap(Map.of("akka.loglevel", level)))
            .withFallback(resource("local.conf"))
            .withFallback(ConfigFactory.defaultReferenceUnresolved(LOADER))
            .resolve();
    return ActorSystemSetup.create(BootstrapSetup.create(config).withClassloader(LOADER));
  }

  private static Config resource(String name) {
    return ConfigFactory.parseResources(ActorSystems.class, name);
  }

  private static String uriHost(String host) {
    return host.contains(":") ? "[" + host + "]" : host;
  }

  /** Holding the key is the whole test of a peer, so host names are not checked. */
  private record MutualTls(ClusterKey key) implements SSLEngineProvider {
    @Override
    public SSLEngine createServerSSLEngine(String host, int port) {
      return key.engine(host, port, false);
    }

    @Override
    public SSLEngine createClientSSLEngine(String host, int port) {
      return key.engine(host, port, true);
    }

    @Override
    public Option<Throwable> verifyClientSession(String host, SSLSession session) {
      return Option.empty();
    }

    @Override
    public Option<Throwable> verifyServerSession(String host, SSLSession session) {
      return Option.empty();
    }
  }
}
