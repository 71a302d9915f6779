package org.repairplanner.bench.ab;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.host.Scratch;

/**
 * Folders in {@code target/builds} for the builds of commits, which never change. The benchmark
 * lock keeps a second run out of them.
 */
final class BuildCache {
  /** Of the builds that were last used. One takes about 10 MB. */
  private static final int KEPT = 12;

  /** Is in a folder once its build is whole. Its time is that of the last use. */
  private static final String MARK = "built";

  private BuildCache() {}

  /** For a module of a commit, as this JDK compiles it. The folder may not exist yet. */
  static Path folder(Repository repository, String commit, String module) throws IOException {
    Path builds = Files.createDirectories(repository.root().resolve("target/builds"));
    Files.writeString(builds.resolve(".gitignore"), "*\n");
    return builds.resolve(commit + "-" + module + "-java" + Runtime.version().feature());
  }

  static boolean isBuilt(Path folder) {
    return Files.exists(folder.resolve(MARK));
  }

  /** Notes that a build is whole and in use, and removes those unused for longest. */
  static void keep(Path folder) throws IOException {
    Files.writeString(folder.resolve(MARK), "\n");
    try (Stream<Path> all = Files.list(folder.resolve(".."))) {
      List<Path> oldest =
          all.filter(BuildCache::isBuilt)
              .map(build -> build.resolve(MARK).toFile())
              .sorted(Comparator.comparingLong(File::lastModified).reversed())
              .skip(KEPT)
              .map(mark -> mark.getParentFile().toPath())
              .toList();
      oldest.forEach(BuildCache::discard);
    }
  }

  /** The mark goes first, so that an interrupt leaves nothing that passes for a build. */
  static void discard(Path folder) {
    Scratch.delete(folder.resolve(MARK));
    Scratch.delete(folder);
  }
}
