package org.repairplanner.bench.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShellWordsTest {
  @Test
  void quotesMayStartAnywhereInAWord() {
    assertThat(ShellWords.split(" -jvmArgs=\"-Da=1 -Db=2\"  -prof stack:'lines=2;top=3' '' a\\ b"))
        .containsExactly("-jvmArgs=-Da=1 -Db=2", "-prof", "stack:lines=2;top=3", "", "a b");
    assertThat(ShellWords.split("-jvm C:\\jdk\\bin\\java '-Dx=\"a b\"' \"say \\\"hi\\\"\""))
        .containsExactly("-jvm", "C:\\jdk\\bin\\java", "-Dx=\"a b\"", "say \"hi\"");
  }

  @Test
  void quotedTextIsOneWordAgain() {
    String text = "-jvmArgs '-Da=\"1 2\"' $HOME \\";
    assertThat(ShellWords.split(ShellWords.quote(text))).containsExactly(text);
  }
}
