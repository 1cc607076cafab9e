package org.wolfepack.worker;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Props;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.parallel.Daemons;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.ActorSystems;
import org.wolfepack.protocol.net.ClusterKey;
import org.wolfepack.protocol.net.Connection;
import org.wolfepack.protocol.net.Endpoint;
import org.wolfepack.protocol.net.Frame;

/** Lends this process's threads to one coordinator after another. It reports through SLF4J. */
public final class WorkerProcess {
  private static final Logger LOG = LoggerFactory.getLogger(WorkerProcess.class);
  private static final Duration LOOKUP_PERIOD = Duration.ofSeconds(2);
  private static final int LOOKUPS_BEFORE_HINT = 10;

  private final WorkerOptions options;
  private final Vocabulary vocabulary;
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final CountDownLatch handedBack = new CountDownLatch(1);
  private volatile @Nullable ActorRef<Object> actor;
  private boolean practised;
  private @Nullable String name;

  public WorkerProcess(WorkerOptions options) {
    this.options = options;
    vocabulary = Vocabulary.of(options.plugins());
  }

  /**
   * Works until stopped or, with {@code once}, until a solve ends.
   *
   * @throws SetupException if an address or the key is unusable, or the coordinator refuses it
   */
  public void run() throws InterruptedException {
    try {
      Path key = options.security().key();
      if (key != null) ClusterKey.read(key);
      if (options.join().port() == 0)
        throw new SetupException("--join needs the coordinator's port, not 0.");
      for (InetAddress coordinator = awaitName(); coordinator != null; coordinator = awaitName()) {
        Endpoint.requireAllowed(coordinator, options.security());
        Endpoint endpoint = awaitEndpoint(coordinator);
        if (endpoint == null) return;
        Frame.Close ending = serve(coordinator, endpoint);
        switch (ending.reason()) {
          case REFUSED ->
              throw new SetupException("The coordinator refused this worker: " + ending.detail());
          case FINISHED -> LOG.info("The coordinator has finished");
          case BROKEN -> LOG.warn("Lost the coordinator: {}", ending.detail());
          case LEAVING -> LOG.info("Handed all work back");
        }
        if (options.once() && ending.reason() == Frame.Reason.FINISHED) return;
      }
    } finally {
      handedBack.countDown();
    }
  }

  /** Hands back all work and makes {@link #run} return. For a shutdown hook: it waits briefly. */
  public void stop() {
    stopping.countDown();
    hangUp();
    try {
      if (!handedBack.await(5, TimeUnit.SECONDS))
        LOG.debug("Leaving without the coordinator's answer");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** An address that has worked before is only down for a while, so it waits. Null if stopped. */
  private @Nullable Endpoint awaitEndpoint(InetAddress coordinator) throws InterruptedException {
    for (boolean first = true; ; first = false) {
      try {
        return Endpoint.open(
            new HostPort(ownHost(coordinator), options.port()), options.security());
      } catch (SetupException e) {
        if (actor == null) throw e;
        if (first) LOG.warn("Waiting to rejoin. {}", e.getMessage());
      }
      if (stopping.await(LOOKUP_PERIOD.toMillis(), TimeUnit.MILLISECONDS)) return null;
    }
  }

  /** An actor system can join only one cluster in its life, so each attempt has its own. */
  private Frame.Close serve(InetAddress coordinator, Endpoint endpoint)
      throws InterruptedException {
    ActorSystem<Void> system = ActorSystems.ofWorker(endpoint);
    if (name == null) name = endpoint.advertised().toString();
    try (JoinAttempt attempt = new JoinAttempt(name, options.threads(), vocabulary, endpoint)) {
      system
          .getWhenTerminated()
          .thenRun(
              () ->
                  attempt.end(
                      new Frame.Close(Frame.Reason.BROKEN, "this worker's network layer stopped")));
      HostPort address = new HostPort(coordinator.getHostAddress(), options.join().port());
      LOG.info("Worker {} is waiting for a coordinator at {}", endpoint.advertised(), address);
      actor = system.systemActorOf(WorkerActor.create(address, attempt), "worker", Props.empty());
      if (stopping.getCount() == 0) hangUp();
      if (options.practises() && !practised) {
        practised = true;
        Daemons.named("practice")
            .newThread(new Practice(vocabulary, () -> attempt.joined() || stopping.getCount() == 0))
            .start();
      }
      return awaitEnding(attempt, coordinator);
    } finally {
      ActorSystems.terminate(system);
    }
  }

  private Frame.Close awaitEnding(JoinAttempt attempt, InetAddress coordinator)
      throws InterruptedException {
    for (int lookups = 1; ; lookups++) {
      Frame.Close ending = attempt.await(LOOKUP_PERIOD);
      if (ending != null) return ending;
      if (attempt.joined()) continue;
      InetAddress now = lookUp();
      if (now != null && !now.equals(coordinator)) {
        return new Frame.Close(
            Frame.Reason.BROKEN, "its name now stands for " + now.getHostAddress());
      }
      if (lookups == LOOKUPS_BEFORE_HINT) {
        LOG.info(
            "No answer yet. If the coordinator is running, check that it prints this very address,"
                + " that both have the same --key, and that it can reach this worker");
      }
    }
  }

  /** A scheduler may publish the coordinator's name only once it runs. Null if stopped. */
  private @Nullable InetAddress awaitName() throws InterruptedException {
    for (boolean first = true; stopping.getCount() > 0; first = false) {
      InetAddress address = lookUp();
      if (address != null) return address;
      if (first)
        LOG.warn("The host {} is unknown; waiting for it to appear", options.join().host());
      if (stopping.await(LOOKUP_PERIOD.toMillis(), TimeUnit.MILLISECONDS)) break;
    }
    return null;
  }

  private @Nullable InetAddress lookUp() {
    try {
      return InetAddress.getByName(options.join().host());
    } catch (UnknownHostException e) {
      return null;
    }
  }

  private String ownHost(InetAddress coordinator) {
    String given = options.host();
    try {
      return given != null ? given : Endpoint.facing(coordinator).getHostAddress();
    } catch (IOException e) {
      throw new SetupException(
          "No route to " + options.join() + ": " + e.getMessage() + ". Give --host.", e);
    }
  }

  private void hangUp() {
    ActorRef<Object> current = actor;
    if (current != null) current.tell(new Connection.Hangup(Frame.Reason.LEAVING, ""));
  }
}
