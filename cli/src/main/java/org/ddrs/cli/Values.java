package org.ddrs.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.Format;
import org.ddrs.generator.ProofMode;
import org.ddrs.generator.Property;
import org.ddrs.generator.Strategy;
import org.ddrs.runtime.Suggestion;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. Picocli's own messages would name Java's types and exceptions. */
final class Values {
  private Values() {}

  static CommandLine register(CommandLine command) {
    String whole = "a whole number, or is too large";
    return command
        .registerConverter(Format.class, named(Format.values()))
        .registerConverter(Property.class, named(Property.values()))
        .registerConverter(ProofMode.class, named(ProofMode.values()))
        .registerConverter(Strategy.class, named(Strategy.values()))
        .registerConverter(int.class, parsed(Integer::valueOf, whole))
        .registerConverter(Integer.class, parsed(Integer::valueOf, whole))
        .registerConverter(long.class, parsed(Long::valueOf, whole))
        .registerConverter(Long.class, parsed(Long::valueOf, whole))
        .registerConverter(Double.class, parsed(Double::valueOf, "a number such as 2.5"))
        .registerConverter(Path.class, parsed(Path::of, "a path"));
  }

  private static <T> ITypeConverter<T> parsed(Function<String, T> parse, String kind) {
    return text -> {
      try {
        return parse.apply(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("'" + text + "' is not " + kind);
      }
    };
  }

  private static <T> ITypeConverter<T> named(T[] values) {
    List<String> names = Stream.of(values).map(Object::toString).toList();
    return name -> {
      if (!names.contains(name)) {
        throw new TypeConversionException(
            "'"
                + name
                + "' is not one of "
                + String.join(", ", names)
                + Suggestion.of(name, names));
      }
      return values[names.indexOf(name)];
    };
  }
}
