package org.wolfepack.protocol.net;

import akka.serialization.JSerializer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Lays frames out by hand, so that the handshake does not depend on the message vocabulary. */
public final class FrameSerializer extends JSerializer {
  private static final int HELLO = 0;
  private static final int ACCEPT = 1;
  private static final int READY = 2;
  private static final int HAIL = 3;
  private static final int CLOSE = 4;
  private static final int CLOSED = 5;
  private static final int PRESENT = 6;

  @Override
  public int identifier() {
    return 0x574f4c46;
  }

  @Override
  public boolean includeManifest() {
    return false;
  }

  @Override
  public byte[] toBinary(Object frame) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      if (frame instanceof Frame.Ready ready) {
        out.write(READY);
        out.writeInt(ready.maxBytes());
        out.writeUTF(ready.peerAddress());
        out.writeUTF(ready.name());
      } else if (frame instanceof Frame.Hello hello) {
        out.write(HELLO);
        out.writeUTF(hello.version());
        out.writeUTF(hello.replyTo());
        out.writeInt(hello.threads());
      } else if (frame instanceof Frame.Accept accept) {
        out.write(ACCEPT);
        out.writeUTF(accept.replyTo());
        out.writeDouble(accept.patienceSeconds());
        out.writeInt(accept.maxBytes());
        out.writeInt(accept.peerPort());
      } else if (frame instanceof Frame.Close close) {
        out.write(CLOSE);
        out.write(close.reason().ordinal());
        out.writeUTF(close.detail());
      } else {
        out.write(
            frame instanceof Frame.Hail ? HAIL : frame instanceof Frame.Present ? PRESENT : CLOSED);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public Object fromBinaryJava(byte[] bytes, @Nullable Class<?> manifest) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      return switch (in.read()) {
        case READY -> new Frame.Ready(in.readInt(), in.readUTF(), in.readUTF());
        case HAIL -> new Frame.Hail();
        case PRESENT -> new Frame.Present();
        case HELLO -> new Frame.Hello(in.readUTF(), in.readUTF(), in.readInt());
        case ACCEPT -> new Frame.Accept(in.readUTF(), in.readDouble(), in.readInt(), in.readInt());
        case CLOSE -> new Frame.Close(Frame.Reason.values()[in.read()], in.readUTF());
        case CLOSED -> new Frame.Closed();
        default -> throw new IOException("unknown kind of frame");
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
