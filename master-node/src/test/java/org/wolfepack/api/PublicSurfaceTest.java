package org.wolfepack.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs are compiled against the API, so its members are listed and may only be added to. */
class PublicSurfaceTest {
  private static final String PACKAGES = "org\\.wolfepack\\.(api|plugin)\\.|java\\.lang\\.";

  @Test
  void matchesTheStoredList() throws IOException, ClassNotFoundException {
    assertThat(surface())
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/public-api.txt")));
  }

  @Test
  void exposesNoInternalType() throws IOException, ClassNotFoundException {
    assertThat(surface()).isNotEmpty().noneMatch(member -> member.matches(".*\\b(org|akka)\\..*"));
  }

  private static List<String> surface() throws IOException, ClassNotFoundException {
    List<String> members = new ArrayList<>();
    for (Path folder :
        List.of(
            Path.of("src/main/java/org/wolfepack/api"),
            Path.of("../kernel/src/main/java/org/wolfepack/plugin"))) {
      try (Stream<Path> sources = Files.list(folder)) {
        for (Path source : sources.toList()) {
          String name = source.getFileName().toString().replace(".java", "");
          if (!name.equals("package-info"))
            list(Class.forName("org.wolfepack." + folder.getFileName() + "." + name), members);
        }
      }
    }
    return members.stream().map(member -> member.replaceAll(PACKAGES, "")).toList();
  }

  private static void list(Class<?> type, List<String> members) {
    if (!Modifier.isPublic(type.getModifiers())) return;
    Stream.of(type.getMethods())
        .filter(method -> method.getDeclaringClass() == type)
        .forEach(method -> members.add(method.toGenericString()));
    Stream.of(type.getConstructors()).forEach(made -> members.add(made.toGenericString()));
    Stream.of(type.getFields()).forEach(field -> members.add(field.toGenericString()));
    for (Class<?> nested : type.getDeclaredClasses()) list(nested, members);
  }
}
