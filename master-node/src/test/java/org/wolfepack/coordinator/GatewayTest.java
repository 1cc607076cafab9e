package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.Adapter;
import akka.actor.typed.javadsl.Behaviors;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Security;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.ActorSystems;
import org.wolfepack.protocol.net.Endpoint;
import org.wolfepack.protocol.net.Frame;

@Timeout(120)
class GatewayTest {
  @Test
  void refusesAnotherProtocolVersionByName() throws InterruptedException {
    ActorSystem<Void> other =
        ActorSystems.clustered(
            Endpoint.open(HostPort.parse("127.0.0.1:0"), Security.LOOPBACK_ONLY));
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
