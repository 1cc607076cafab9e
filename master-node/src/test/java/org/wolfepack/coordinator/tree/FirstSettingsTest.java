package org.wolfepack.coordinator.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.coordinator.request.Tunables;
import org.wolfepack.settings.Settings;

class FirstSettingsTest {
  @TempDir Path folder;

  @Test
  void onlyChangedSettingsAreWarnedOfAndBothAreNamed() {
    FirstSettings first = new FirstSettings(folder.resolve("settings"));
    Settings begun = Tunables.set(Settings.DEFAULTS, "ng.size", 3);
    first.save(begun);
    Settings changed =
        Settings.DEFAULTS.withSeed(7).switchingOff(List.of(Tunables.technique("enumeration")));

    assertThat(first.warning(begun)).isEmpty();
    assertThat(first.warning(changed).orElseThrow())
        .contains("has --seed 7 --without enumeration,", "begun with --set ng.size=3.");
  }

  @Test
  void aFolderWithNoRecordWarnsOfAnyButTheDefaults() {
    FirstSettings first = new FirstSettings(folder.resolve("settings"));

    assertThat(first.warning(Settings.DEFAULTS)).isEmpty();
    assertThat(first.warning(Settings.DEFAULTS.withSeed(7)).orElseThrow()).contains("--seed 7");
  }
}
