package org.repairplanner.bench.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class MachineTest {
  private static Optional<String> cpu(String cpuinfo) {
    return Machine.linuxCpu(cpuinfo.lines().toList());
  }

  @Test
  void anX86CpuKeepsTheNameThatSavedResultsHave() {
    assertThat(cpu("cpu family\t: 26\nmodel\t\t: 2\nmodel name\t: AMD EPYC\n".repeat(2)))
        .contains("AMD EPYC (family 26 model 2)");
  }

  @Test
  void armCpusAreToldApartByTheirParts() {
    String core = "CPU implementer\t: 0x41\nCPU architecture: 8\nCPU part\t: ";
    assertThat(cpu(core + "0xd0c\n")).contains("ARM (implementer 0x41 part 0xd0c)");
    assertThat(cpu("model name\t: ARMv8 Processor rev 1 (v8l)\n" + core + "0xd40\n"))
        .contains("ARM (implementer 0x41 part 0xd40)");
    assertThat(cpu(core + "0xd0b\n" + core + "0xd05\n" + core + "0xd05\n"))
        .contains("ARM (implementer 0x41 part 0xd05+0xd0b)");
  }

  @Test
  void otherArchitecturesGiveTheirOwnNames() {
    assertThat(cpu("processor\t: 0\ncpu\t\t: POWER9, altivec supported\n"))
        .contains("POWER9, altivec supported");
    assertThat(cpu("isa\t\t: rv64imafdc\nuarch\t\t: sifive,u74-mc\n")).contains("sifive,u74-mc");
    assertThat(cpu("")).isEmpty();
  }
}
