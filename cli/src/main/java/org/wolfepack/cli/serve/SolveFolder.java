package org.wolfepack.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.SolveOptions;
import org.wolfepack.cli.web.Brief;
import org.wolfepack.cli.web.Submission;
import org.wolfepack.cli.web.WatchedSolve;
import org.wolfepack.coordinator.request.SearchFile;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.PendingFile;

/**
 * One solve's files. Each is written in one step.
 *
 * <pre>
 * request.json, input/ROLE/NAME   what was asked
 * checkpoint/, spent.json         its search so far, and how much of its limits that took
 * cancelled                       it is to end as soon as it starts
 * result.zip                      it has ended: brief.json, solve.json, search.json and every plan
 * certificate, trace.json, ...    if they were asked for; so too events, tree and master
 * </pre>
 */
record SolveFolder(Path path) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String BRIEF = "brief.json";

  /** What earlier runs have used of a solve's limits. */
  record Spent(double seconds, long nodes) {
    static final Spent NONE = new Spent(0, 0);
  }

  String id() {
    return path.getFileName().toString();
  }

  /** Stores the uploads. The request has no name until it has been read. */
  StoredRequest receive(Submission submission) throws IOException {
    Map<String, StoredRequest.StoredFile> files = new LinkedHashMap<>();
    for (Submission.Upload upload : submission.files()) {
      String role = upload.role();
      if (role.equals("plugin"))
        throw new UsageException("A request brings no code. Start the server with that --plugin.");
      if (!role.equals(Submission.INSTANCE)
          && (role.equals("key") || !SolveOptions.fileOptions().contains("--" + role)))
        throw new UsageException(
            "No option takes a file as \"" + role + "\". The instance goes in the field \"file\".");
      StoredRequest.StoredFile file = StoredRequest.StoredFile.of(upload);
      if (files.put(role, file) != null)
        throw new UsageException("Two files are given as \"" + role + "\". Keep one.");
      Files.createDirectories(file.in(path).getParent());
      upload.content().writeTo(file.in(path));
      try (FileChannel stored = FileChannel.open(file.in(path), StandardOpenOption.WRITE)) {
        stored.force(true);
      }
    }
    if (!files.containsKey(Submission.INSTANCE))
      throw new UsageException("Upload the instance in the field \"file\".");
    return new StoredRequest(
        Instant.now().toString(), "", submission.options(), List.copyOf(files.values()));
  }

  void save(StoredRequest request) throws IOException {
    AtomicFiles.write(path.resolve("request.json"), JSON.writeValueAsBytes(request));
  }

  StoredRequest request() throws IOException {
    return JSON.readValue(path.resolve("request.json").toFile(), StoredRequest.class);
  }

  void save(Spent spent) throws IOException {
    AtomicFiles.write(path.resolve("spent.json"), JSON.writeValueAsBytes(spent));
  }

  Spent spent() throws IOException {
    Path file = path.resolve("spent.json");
    return Files.exists(file) ? JSON.readValue(file.toFile(), Spent.class) : Spent.NONE;
  }

  Path checkpoint() {
    return path.resolve("checkpoint");
  }

  /** After the end, when it only takes room. */
  void dropCheckpoint() {
    try {
      StateFolder.remove(checkpoint());
    } catch (IOException e) {
      LoggerFactory.getLogger(SolveFolder.class)
          .warn("{} is left behind: {}", checkpoint(), AtomicFiles.describe(e));
    }
  }

  void markCancelled() {
    AtomicFiles.write(path.resolve("cancelled"), "");
  }

  boolean isCancelled() {
    return Files.exists(path.resolve("cancelled"));
  }

  /** Ends the solve for good, with these files. */
  void end(Brief brief, Map<String, byte[]> files) throws IOException {
    try (PendingFile archive = PendingFile.open(result())) {
      try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(archive.stream()))) {
        zip.putNextEntry(new ZipEntry(BRIEF));
        zip.write(brief.json().text().getBytes(UTF_8));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          zip.putNextEntry(new ZipEntry(file.getKey()));
          zip.write(file.getValue());
        }
      }
      archive.commit();
    }
  }

  /** Null unless it has ended. */
  @Nullable Brief ending() throws IOException {
    if (Files.notExists(result())) return null;
    try (InputStream in = open(BRIEF)) {
      return Brief.of(JSON.readTree(in));
    }
  }

  /** A file of an ended solve; null if it has none of that name. */
  @Nullable InputStream open(String name) throws IOException {
    if (name.equals(WatchedSolve.CERTIFICATE)
        || Stream.of(SearchFile.values()).anyMatch(kind -> kind.fileName.equals(name)))
      return Files.exists(path.resolve(name)) ? Files.newInputStream(path.resolve(name)) : null;
    try (ZipFile archive = new ZipFile(result().toFile())) {
      ZipEntry entry = archive.getEntry(name);
      return entry == null
          ? null
          : new ByteArrayInputStream(archive.getInputStream(entry).readAllBytes());
    }
  }

  private Path result() {
    return path.resolve("result.zip");
  }
}
