package org.wolfepack.protocol.net;

/**
 * What opens, probes and closes a {@link Connection}. Actors are named by their serialized paths.
 */
public sealed interface Frame {
  /**
   * A worker asks to join. Its layout never changes, so that any version can be refused by name.
   */
  record Hello(String version, String replyTo, int threads) implements Frame {}

  /**
   * The coordinator names its end of the link, the silence after which either end gives up, and the
   * port for {@link PeerSockets}.
   */
  record Accept(String replyTo, double patienceSeconds, int maxBytes, int peerPort)
      implements Frame {}

  /**
   * The worker is a member now. Both ends name the largest message that they can take. Its name is
   * the address that it first had.
   */
  record Ready(int maxBytes, String peerAddress, String name) implements Frame {}

  /** A worker that sees trouble in the cluster asks whether its coordinator is still there. */
  record Hail() implements Frame {}

  record Present() implements Frame {}

  /** Ends the link. It is answered with {@link Closed}. */
  record Close(Reason reason, String detail) implements Frame {}

  record Closed() implements Frame {}

  /** Why a link ends. Sent by position: new reasons go last. */
  enum Reason {
    /** The coordinator cannot work with this worker, now or later. */
    REFUSED,
    /** The coordinator has no more to solve. */
    FINISHED,
    /** The worker was asked to stop. */
    LEAVING,
    /** Silence, or a message that could not be handled. */
    BROKEN
  }
}
