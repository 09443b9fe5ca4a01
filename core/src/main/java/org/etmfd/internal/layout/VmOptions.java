package org.etmfd.internal.layout;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** The options that this JVM runs with, as far as it tells. */
public final class VmOptions {
  private VmOptions() {}

  /** The value of an option such as {@code UseFMA}; nothing on a JVM other than HotSpot. */
  public static Optional<String> value(String name) {
    return option(name).map(VMOption::getValue);
  }

  /** The same, if the user gave it. */
  public static Optional<String> given(String name) {
    return option(name)
        .filter(
            option ->
                option.getOrigin() != VMOption.Origin.DEFAULT
                    && option.getOrigin() != VMOption.Origin.ERGONOMIC)
        .map(VMOption::getValue);
  }

  private static Optional<VMOption> option(String name) {
    try {
      return Optional.of(
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class).getVMOption(name));
    } catch (RuntimeException | LinkageError notHotSpot) {
      return Optional.empty();
    }
  }
}
