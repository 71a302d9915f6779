package org.repairplanner.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedFilesTest {
  @TempDir Path folder;

  private static void stage(StagedFiles staged, Path file, String text) throws IOException {
    try (OutputStream out = staged.stage(file)) {
      out.write(text.getBytes(UTF_8));
    }
  }

  @Test
  void aFailureLeavesEveryFileAsItWas() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept"), "old");
    try (StagedFiles staged = new StagedFiles()) {
      stage(staged, kept, "new");
      assertThatThrownBy(() -> stage(staged, folder.resolve("absent/file"), "new"))
          .isInstanceOf(IOException.class);
    }
    assertThat(kept).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept");
  }

  @Test
  void filesAppearTogetherAndALinkStaysALink() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    try (StagedFiles staged = new StagedFiles()) {
      stage(staged, link, "first");
      stage(staged, folder.resolve("other"), "second");
      assertThat(real).hasContent("old");
      staged.publish();
    }
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("first");
    assertThat(folder.resolve("other")).hasContent("second");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real", "link", "other");
  }
}
