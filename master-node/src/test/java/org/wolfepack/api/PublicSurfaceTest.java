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
  private static final String PACKAGE = "org.wolfepack.api.";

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
    try (Stream<Path> sources = Files.list(Path.of("src/main/java/org/wolfepack/api"))) {
      for (Path source : sources.toList()) {
        String name = source.getFileName().toString().replace(".java", "");
        if (name.equals("package-info")) continue;
        Class<?> type = Class.forName(PACKAGE + name);
        if (!Modifier.isPublic(type.getModifiers())) continue;
        Stream.of(type.getMethods())
            .filter(method -> method.getDeclaringClass() == type)
            .forEach(method -> members.add(method.toGenericString()));
        Stream.of(type.getConstructors()).forEach(made -> members.add(made.toGenericString()));
        Stream.of(type.getFields()).forEach(field -> members.add(field.toGenericString()));
      }
    }
    return members.stream()
        .map(member -> member.replace(PACKAGE, "").replace("java.lang.", ""))
        .toList();
  }
}
