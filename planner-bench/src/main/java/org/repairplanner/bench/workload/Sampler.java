package org.repairplanner.bench.workload;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;

/** Samples the stack of a {@link Probe} every millisecond, with the JDK's flight recorder. */
public final class Sampler {
  private static final String SAMPLE = "jdk.ExecutionSample";

  private final Recording recording = new Recording();

  Sampler() {
    recording.enable(SAMPLE).withPeriod(Duration.ofMillis(1));
    recording.start();
  }

  void save(Path file) throws IOException {
    recording.dump(file);
    recording.close();
  }

  /**
   * The stacks in a saved recording that fell in timed work. Each is a list of methods, such as
   * {@code java.util.Arrays.sort}, from the one that ran up to the probe's timing loop.
   */
  public static List<List<String>> stacks(Path file) throws IOException {
    String loop = Probe.class.getName() + ".time";
    return RecordingFile.readAllEvents(file).stream()
        .filter(event -> event.getEventType().getName().equals(SAMPLE))
        .map(RecordedEvent::getStackTrace)
        .map(stack -> stack.getFrames().stream().map(Sampler::method).toList())
        .filter(methods -> methods.contains(loop))
        .map(methods -> methods.subList(0, methods.indexOf(loop) + 1))
        .toList();
  }

  /** Without the numbers in a lambda's class name, which differ between forks. */
  private static String method(RecordedFrame frame) {
    return frame.getMethod().getType().getName().replaceFirst("(\\$\\$Lambda).*", "$1")
        + "."
        + frame.getMethod().getName();
  }
}
