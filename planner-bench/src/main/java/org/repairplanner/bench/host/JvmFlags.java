package org.repairplanner.bench.host;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The flags that a fork gets without being asked, in a form that is fit to save. */
public final class JvmFlags {
  /** Every JVM reads these, so they reach a fork whatever its command line says. */
  private static final List<String> VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /** Results get committed, and such variables often hold a proxy's or a key store's password. */
  private static final Pattern SECRET =
      Pattern.compile("(?is)(-D[^=]*((pass|pwd|secret|token|key|credential)[^=]*|user(name)?)=).*");

  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*+\"|'[^']*+')++");

  private JvmFlags() {}

  /** Such as {@code [-Xint -Xss1m]}: the environment's flags and those passed on, each once. */
  public static String describe(Map<String, String> environment, List<String> passedOn) {
    Stream<String> fromEnvironment =
        VARIABLES.stream()
            .flatMap(name -> WORD.matcher(environment.getOrDefault(name, "")).results())
            .map(word -> word.group().replaceAll("[\"']", ""));
    return Stream.concat(fromEnvironment, passedOn.stream())
        .map(JvmFlags::withoutSecret)
        .distinct()
        .collect(Collectors.joining(" ", "[", "]"));
  }

  public static String withoutSecret(String flag) {
    Matcher secret = SECRET.matcher(flag);
    return secret.matches() ? secret.group(1) + "***" : flag;
  }
}
