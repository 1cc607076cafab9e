package org.wolfepack.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/**
 * The secret that every request for data must show. It has no {@code toString}, so that no log gets
 * it.
 */
public final class AccessToken {
  /** Where clients, and a single solve's page, take it from. */
  public static final String VARIABLE = "WOLFEPACK_TOKEN";

  private static final int RANDOM_BYTES = 32;
  private static final int SHORTEST = 16;
  private static final String SCHEME = "Bearer ";

  private final String secret;

  private AccessToken(String secret) {
    this.secret = secret;
  }

  static AccessToken random() {
    byte[] bytes = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(bytes);
    return new AccessToken(HexFormat.of().formatHex(bytes));
  }

  /** One that the user chose; {@code source} names its place. */
  static AccessToken given(String text, String source) {
    if (!text.strip().matches("[\\w.~+/=-]{" + SHORTEST + ",}"))
      throw new UsageException(
          source + ": a token is one word of at least " + SHORTEST + " letters and digits.");
    return new AccessToken(text.strip());
  }

  /** The one in this file, which is made if it is missing. Only its owner can then read it. */
  public static AccessToken keptIn(Path file) throws IOException {
    if (Files.notExists(file))
      Files.move(
          random().saveIn(file.toAbsolutePath().resolveSibling("")),
          file,
          StandardCopyOption.ATOMIC_MOVE);
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix"))
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    return given(
        TextFile.lines(file).stream().map(Token::text).collect(Collectors.joining()),
        file.toString());
  }

  /** Writes it to a new temporary file, which the JDK makes private. */
  Path saveIn(Path folder) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "wolfepack-", ".token"),
        secret + "\n",
        StandardOpenOption.SYNC,
        StandardOpenOption.WRITE);
  }

  /** Compares in a time that does not depend on where the two differ. */
  boolean admits(@Nullable String authorization) {
    return authorization != null
        && authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        && MessageDigest.isEqual(
            authorization.substring(SCHEME.length()).strip().getBytes(UTF_8),
            secret.getBytes(UTF_8));
  }

  /** A browser never sends an address's fragment, so no proxy logs it. */
  String in(URI page) {
    return page + "#token=" + URLEncoder.encode(secret, UTF_8);
  }
}
