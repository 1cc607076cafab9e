package org.wolfepack.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.SolveOptions;
import org.wolfepack.cli.web.Submission;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.TextFile;

/**
 * A command line of {@code solve} as the parts of a request: its files go as uploads, and no path
 * does.
 */
public final class RemoteRequest {
  private static final Set<String> FILE_OPTIONS = SolveOptions.fileOptions();

  private record FormField(
      String field, @Nullable String fileName, Supplier<Content.Source> content) {}

  private final List<FormField> parts = new ArrayList<>();
  private long bytes;

  /**
   * Throws {@link InputException} if a file cannot be read.
   *
   * @param options each as NAME or NAME=VALUE. Jars are left out, and the server is told to have
   *     {@code plugins}.
   */
  public RemoteRequest(Path instance, List<String> options, Plugins plugins) {
    upload(Submission.INSTANCE, instance);
    for (String option : options) {
      String[] pair = option.split("=", 2);
      if (pair[0].equals("--key"))
        throw new UsageException("--key is for the command that starts the server.");
      if (pair[0].equals("--plugin")) continue;
      if (FILE_OPTIONS.contains(pair[0])) upload(pair[0].substring(2), Path.of(pair[1]));
      else field(pair[0].substring(2), pair.length == 1 ? "" : pair[1]);
    }
    if (!plugins.all().isEmpty()) field("same-plugins", String.join(" ", plugins.versions()));
  }

  private void field(String name, String value) {
    parts.add(
        new FormField(
            name, null, () -> Content.Source.from(ByteBuffer.wrap(value.getBytes(UTF_8)))));
  }

  private void upload(String role, Path file) {
    String name = file.toString().replaceAll("[\\p{Cntrl}\"]", " ").replace('\\', '/');
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.isRegularFile(file)) {
        bytes += Files.size(file);
        parts.add(new FormField(role, name, () -> Content.Source.from(file)));
      } else {
        // A pipe can be read only once, and the request may have to be sent again.
        byte[] content = in.readNBytes((int) Submission.MOST_BYTES);
        bytes += content.length;
        parts.add(new FormField(role, name, () -> Content.Source.from(ByteBuffer.wrap(content))));
      }
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
    if (bytes > Submission.MOST_BYTES - (1 << 20)) throw new UsageException(Submission.TOO_LARGE);
  }

  InputStream body(String boundary) {
    MultiPartFormData.ContentSource body = new MultiPartFormData.ContentSource(boundary);
    for (FormField part : parts)
      body.addPart(
          new MultiPart.ContentSourcePart(
              part.field, part.fileName, HttpFields.EMPTY, part.content.get()));
    body.close();
    return Content.Source.asInputStream(body);
  }
}
