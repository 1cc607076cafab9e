package org.wolfepack.coordinator.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.search.FileBytes;
import org.wolfepack.search.NodeFormat;

/**
 * The files beside a checkpoint that hold the nodes of a large tree. A node is written once, so a
 * save costs only what is new. A file never changes, and goes once no checkpoint names it.
 */
final class NodeFiles {
  private static final Logger LOG = LoggerFactory.getLogger(NodeFiles.class);
  private static final Pattern NAME = Pattern.compile("nodes-(\\d{1,18})\\.data");

  /** Where one node's bytes are. */
  record Place(long file, long offset, int length, int checksum) {}

  private final Path directory;
  private Map<Long, Place> places = new HashMap<>();
  private final Map<Long, Long> fileSizes = new HashMap<>();

  /** The file of the save in progress, or 0. */
  private long unnamed;

  NodeFiles(Path directory) {
    this.directory = directory;
  }

  /**
   * Makes sure that the entries are safely on disk, and returns where, by id. Those in files that
   * are mostly dead are written again, so that the folder stays within twice its live size.
   */
  Map<Long, Place> store(List<Entry> entries, NodeFormat format) throws IOException {
    Map<Long, Long> liveBytes = new HashMap<>();
    for (Entry entry : entries) {
      Place place = places.get(entry.id());
      if (place != null) liveBytes.merge(place.file(), (long) place.length(), Long::sum);
    }
    Map<Long, Place> now = new HashMap<>();
    List<Entry> unwritten = new ArrayList<>();
    for (Entry entry : entries) {
      Place place = places.get(entry.id());
      boolean stays =
          place != null
              && 2 * liveBytes.getOrDefault(place.file(), 0L)
                  >= fileSizes.getOrDefault(place.file(), Long.MAX_VALUE);
      if (stays) now.put(entry.id(), place);
      else unwritten.add(entry);
    }
    if (!unwritten.isEmpty()) write(unwritten, format, now);
    return now;
  }

  private void write(List<Entry> entries, NodeFormat format, Map<Long, Place> written)
      throws IOException {
    long number = 1 + numbersOnDisk().stream().mapToLong(Long::longValue).max().orElse(0);
    long offset = 0;
    unnamed = number;
    try (FileChannel file =
        FileChannel.open(path(number), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
      for (Entry entry : entries) {
        byte[] bytes = entry.encoded(format);
        out.write(bytes);
        written.put(entry.id(), new Place(number, offset, bytes.length, FileBytes.checksum(bytes)));
        offset += bytes.length;
      }
      out.flush();
      file.force(true);
    }
    forceDirectory();
    fileSizes.put(number, offset);
  }

  /** Removes the file of a save that failed. */
  void discardUnnamed() throws IOException {
    if (unnamed > 0) Files.deleteIfExists(path(unnamed));
    unnamed = 0;
  }

  /** So that no power failure keeps a later change of the folder and loses an earlier one. */
  private void forceDirectory() {
    try (FileChannel folder = FileChannel.open(directory)) {
      folder.force(true);
    } catch (IOException e) {
      LOG.debug("This system cannot force a folder to disk", e);
    }
  }

  /** Once a checkpoint that names just these places is in place: removes all other files. */
  void keepOnly(Map<Long, Place> named) {
    unnamed = 0;
    places = named;
    fileSizes
        .keySet()
        .retainAll(named.values().stream().map(Place::file).collect(Collectors.toSet()));
    forceDirectory();
    try {
      for (long number : numbersOnDisk()) {
        if (!fileSizes.containsKey(number)) Files.delete(path(number));
      }
    } catch (IOException e) {
      LOG.warn("An old file of nodes could not be removed: {}", AtomicFiles.describe(e));
    }
  }

  byte[] read(Place place) throws IOException {
    Path path = path(place.file());
    try (FileChannel file = FileChannel.open(path)) {
      if (place.offset() + place.length() > file.size())
        throw new IOException(path + " is damaged: it ends too early");
      byte[] bytes = FileBytes.read(file, place.offset(), place.length());
      if (FileBytes.checksum(bytes) != place.checksum())
        throw new IOException(path + " is damaged: its checksum does not match");
      return bytes;
    }
  }

  private Path path(long number) {
    return directory.resolve("nodes-" + number + ".data");
  }

  private List<Long> numbersOnDisk() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .map(file -> NAME.matcher(file.getFileName().toString()))
          .filter(Matcher::matches)
          .map(name -> Long.parseLong(name.group(1)))
          .toList();
    }
  }
}
