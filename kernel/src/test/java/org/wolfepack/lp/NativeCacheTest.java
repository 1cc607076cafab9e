package org.wolfepack.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  private static final String RESOURCE = "com/sun/jna/linux-x86-64/libjnidispatch.so";

  @Test
  void unpacksOnceAndReplacesATruncatedFile(@TempDir Path cache) throws IOException {
    Path file = NativeCache.unpack(RESOURCE, cache);
    byte[] content = Files.readAllBytes(file);
    FileTime longAgo = FileTime.fromMillis(1_000_000_000);
    Files.setLastModifiedTime(file, longAgo);
    assertThat(Files.getLastModifiedTime(NativeCache.unpack(RESOURCE, cache))).isEqualTo(longAgo);

    Files.write(file, new byte[3]);
    assertThat(NativeCache.unpack(RESOURCE, cache)).startsWith(cache).hasBinaryContent(content);
  }

  @Test
  void fallsBackWhenTheCacheCannotBeWritten(@TempDir Path folder) throws IOException {
    Path notAFolder = Files.createFile(folder.resolve("file"));
    assertThat(NativeCache.unpack(RESOURCE, notAFolder)).isNotEmptyFile();
  }
}
