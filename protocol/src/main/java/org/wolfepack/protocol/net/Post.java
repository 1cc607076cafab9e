package org.wolfepack.protocol.net;

/** Takes pieces to other processes. Any thread may call it, and it never waits. */
@FunctionalInterface
public interface Post {
  void send(String address, Piece piece);
}
