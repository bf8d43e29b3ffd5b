package org.crossmul.harness.operation.compute;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.crossmul.api.Spelling;
import org.crossmul.harness.console.UsageException;
import org.crossmul.io.internal.Printable;

/** The names of enum constants on the command line: lower case, with hyphens. */
public final class EnumNames {
  private EnumNames() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> all(Enum<?>... constants) {
    return Arrays.stream(constants).map(EnumNames::of).toList();
  }

  /** Returns the constant with that name in any letter case, or suggests the nearest. */
  public static <E extends Enum<E>> E parse(String kind, String name, Class<E> type) {
    E[] constants = type.getEnumConstants();
    return constants[indexOf(kind, name, all(constants))];
  }

  public static int indexOf(String kind, String name, List<String> known) {
    int index = known.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new UsageException(Spelling.unknown(kind, Printable.of(name), known));
    }
    return index;
  }
}
