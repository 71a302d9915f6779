package org.repairplanner.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecodingTest {
  private static String decode(byte[] bytes) throws IOException {
    TextDecoding.Bytes source = () -> new ByteArrayInputStream(bytes);
    return TextDecoding.read(source, TextDecoding.detect(source, null));
  }

  private static String table(String names) {
    return "id,name,cost\n"
        + Arrays.stream(names.split("/", -1))
            .map(name -> "p1," + name + ",2.5\n")
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Насос/Подшипник шариковый/Ремень",
    "windows-1251, Вал",
    "windows-1251, НАСОС/РЕМЕНЬ ПРИВОДНОЙ",
    "windows-1251, Болт М6/Гайка М6",
    "windows-1251, Підшипник/Двигун",
    "GBK, 水泵/深沟球轴承/皮带",
    "GBK, 电机/轴承",
    "GBK, 风扇叶片",
    "GBK, 齿轮/过滤器/控制柜",
    "x-windows-949, 기어/필터",
    "GBK, 螺栓M6/风扇叶片/密封圈",
    "windows-31j, ポンプ/玉軸受/ベルト",
    "windows-31j, 軸受/電動機",
    "windows-31j, ファン",
    "x-windows-949, 펌프/볼 베어링/벨트",
    "x-windows-949, 모터",
    "x-windows-949, 볼트 M6/냉각 팬",
    "windows-1252, Pümp/Größe/Maß",
    "windows-1252, Électrovanne/créée/Ø 12 à 20 °C",
    "windows-1252, Conexão/Proteção/½” – 5 €",
    "windows-1252, Jäähdytin/Käämi",
    "windows-1252, ±5 µm/¼×¾"
  })
  void aLegacyCodePageIsFoundFromAFewNamesOrFromMany(String charset, String names)
      throws IOException {
    for (String text : List.of(table(names), table(names).repeat(3000))) {
      assertThat(decode(text.getBytes(charset))).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\ufeff"})
  void oneStrayByteLeavesTheRestAsUtf8(String mark) throws IOException {
    String text = table("Насос/Größe/水泵").repeat(3000);
    byte[] bytes = (mark + text + "40 ?C").getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0xb0;
    assertThat(decode(bytes)).isEqualTo(text + "40 °C");
  }
}
