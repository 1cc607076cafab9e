package org.wolfepack.io;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

class EncodingTest extends InFolder {
  private static final List<String> WORDS =
      List.of(
          "Café", "Ñ", "Größe", "Ação", "Ærø", "Œuvre €5", "L’été", "48°N", "m³", "Þór", "ÉCOLE");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void oneAccentedWordIsReadAloneAndAtTheEndOfALongFile(String encoding) {
    for (String before : List.of("", "stop,1,2,3\n".repeat(5000))) {
      for (String word : WORDS) {
        Path file = samples.save("a", (before + word).getBytes(Charset.forName(encoding)));
        assertThat(TextFile.lines(file)).last().extracting(Token::text).isEqualTo(word);
      }
    }
  }

  @Test
  void wideTextWithNoMarkIsRefusedWithTheWayOut() {
    Path file = samples.save("a", Samples.CSV.getBytes(UTF_16LE));
    assertThatThrownBy(() -> TextFile.lines(file)).hasMessageContaining("save it as UTF-8");
  }
}
