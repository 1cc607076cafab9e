package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.Adapter;
import akka.actor.typed.javadsl.Behaviors;
import akka.cluster.Member;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Join;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Security;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.ActorSystems;
import org.wolfepack.protocol.net.Endpoint;
import org.wolfepack.protocol.net.Frame;
import org.wolfepack.protocol.net.Membership;
import org.wolfepack.worker.WorkerOptions;
import org.wolfepack.worker.WorkerProcess;

@Timeout(120)
class GatewayTest {
  @Test
  void aWorkerIsAMemberOfTheAkkaClusterAndOneWithNoLinkIsDowned() throws Exception {
    HostPort own = new HostPort("127.0.0.1", Processes.freePort());
    ActorSystem<Void> observer =
        ActorSystems.ofWorker(Endpoint.open(HostPort.parse("127.0.0.1:0"), Security.LOOPBACK_ONLY));
    AtomicInteger workers = new AtomicInteger();
    SolveRequest waiting =
        Problems.request(Problems.random(3, 1)).listen(0, 2, Parallelism.AUTO, null).build();
    try (SolveRun run = SolveRun.start(waiting, now -> workers.set(now.workers()))) {
      WorkerProcess worker =
          new WorkerProcess(
              new WorkerOptions(
                  run.address(),
                  1,
                  null,
                  own.port(),
                  Security.LOOPBACK_ONLY,
                  true,
                  false,
                  Plugins.NONE));
      FutureTask<Boolean> working =
          new FutureTask<>(
              () -> {
                worker.run();
                return true;
              });
      new Thread(working).start();
      Processes.until(() -> workers.get() == 1);
      Cluster cluster = Cluster.get(observer);
      cluster.manager().tell(Join.create(ActorSystems.addressOf(run.address())));
      Processes.until(() -> cluster.state().members().size() == 3);
      assertThat(cluster.state().getMembers())
          .extracting(Member::address)
          .contains(ActorSystems.addressOf(own), ActorSystems.addressOf(run.address()));
      Processes.until(() -> !new Membership(observer).isMember());
      assertThat(workers).hasValue(1);
      run.cancel();
      assertThat(working.get()).isTrue();
    } finally {
      ActorSystems.terminate(observer);
    }
  }

  @Test
  void refusesAnotherProtocolVersionByName() throws InterruptedException {
    ActorSystem<Void> other =
        ActorSystems.ofWorker(Endpoint.open(HostPort.parse("127.0.0.1:0"), Security.LOOPBACK_ONLY));
    try (SolveRun run =
        Problems.request(Problems.random(3, 1)).listen(0, 1, Parallelism.AUTO, null).start()) {
      BlockingQueue<Frame> replies = new LinkedBlockingQueue<>();
      Behavior<Frame> listener =
          Behaviors.receiveMessage(
              frame -> {
                replies.add(frame);
                return Behaviors.same();
              });
      String self =
          ActorRefResolver.get(other)
              .toSerializationFormat(other.systemActorOf(listener, "worker", Props.empty()));
      Frame reply = null;
      while (reply == null) {
        Adapter.toClassic(other)
            .actorSelection(
                ActorSystems.addressOf(run.address()) + "/system/" + ActorSystems.GATEWAY)
            .tell(new Frame.Hello("0-old", self, 1), null);
        reply = replies.poll(250, TimeUnit.MILLISECONDS);
      }
      assertThat(((Frame.Close) reply).reason()).isEqualTo(Frame.Reason.REFUSED);
      assertThat(((Frame.Close) reply).detail())
          .contains("0-old", Vocabulary.of(Plugins.NONE).version());
    } finally {
      ActorSystems.terminate(other);
    }
  }
}
