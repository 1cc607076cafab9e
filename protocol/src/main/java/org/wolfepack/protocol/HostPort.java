package org.wolfepack.protocol;

/** A network address as users write it. Port 0 stands for any free port. */
public record HostPort(String host, int port) {
  private static final String NAME = "[\\p{L}\\p{N}._-]+";
  private static final String IPV6 = "(\\p{XDigit}{0,4}:){2,7}[\\p{XDigit}.]*(%[\\w.-]+)?";

  public HostPort {
    if (host.isBlank() || port < 0 || port > 65_535) {
      throw new SetupException("'" + host + ":" + port + "' needs a host and a port up to 65535.");
    }
  }

  /** Reads {@code host:port} or {@code [ipv6]:port}. */
  public static HostPort parse(String text) {
    if (text.matches(".*[,;\\s].*"))
      throw new SetupException(
          "'" + text + "' is not one address. A solve has one coordinator: give its HOST:PORT.");
    int colon = text.lastIndexOf(':');
    if (colon < 1 || !text.substring(colon + 1).matches("\\d{1,5}")) {
      throw new SetupException("'" + text + "' is not HOST:PORT, such as 127.0.0.1:2552.");
    }
    String host = text.substring(0, colon).replaceAll("^\\[(.*)]$", "$1");
    if (!host.matches(NAME) && !host.matches(IPV6))
      throw new SetupException(
          "'%s' in '%s' is not a host's name or address. Write HOST:PORT, such as 127.0.0.1:2552."
              .formatted(host, text));
    return new HostPort(host, Integer.parseInt(text.substring(colon + 1)));
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
