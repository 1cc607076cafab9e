package org.wolfepack.protocol.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinkTest {
  private final List<Runnable> network = new ArrayList<>();
  private final List<byte[]> arrived = new ArrayList<>();
  private Link sender;
  private Link receiver;

  @Test
  void messagesOfAnySizeArriveOnceAndInOrderOverABadNetwork() {
    Random random = new Random(1);
    connect(Integer.MAX_VALUE);
    List<byte[]> sent = new ArrayList<>();
    for (int size : new int[] {0, 1, Link.CHUNK_BYTES, Link.CHUNK_BYTES + 1, 12 << 20, 0, 7}) {
      byte[] message = new byte[size];
      random.nextBytes(message);
      sent.add(message);
      sender.send(message);
    }
    assertThat(network).hasSize(Link.WINDOW);
    for (int round = 0; round < 1000; round++) {
      List<Runnable> frames = new ArrayList<>(network);
      network.clear();
      Collections.shuffle(frames, random);
      for (Runnable frame : frames) {
        int fate = random.nextInt(4);
        if (fate > 1) frame.run();
        if (fate % 2 == 1) network.add(frame);
      }
      sender.tick();
      receiver.tick();
    }
    assertThat(arrived).containsExactlyElementsOf(sent);
  }

  @Test
  void aMessageOverTheLimitIsRefused() {
    connect(10);
    sender.send(new byte[11]);
    assertThatThrownBy(network.get(0)::run).hasMessageContaining("limit of 10 bytes");
  }

  private void connect(long limit) {
    sender =
        new Link(
            frame -> network.add(() -> receiver.receive(overTheWire(frame))), message -> {}, limit);
    receiver =
        new Link(
            frame -> network.add(() -> sender.receive(overTheWire(frame))), arrived::add, limit);
  }

  private static Frame overTheWire(Frame frame) {
    FrameSerializer serializer = new FrameSerializer();
    return (Frame) serializer.fromBinaryJava(serializer.toBinary(frame), null);
  }
}
