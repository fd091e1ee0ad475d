package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the type of a record's component, such as {@code java.util.Optional<byte[]>}. */
final class TypeText {
  private static final List<TypeName> PRIMITIVES =
      List.of(
          TypeName.BOOLEAN,
          TypeName.BYTE,
          TypeName.SHORT,
          TypeName.CHAR,
          TypeName.INT,
          TypeName.LONG,
          TypeName.FLOAT,
          TypeName.DOUBLE);

  private final String text;
  private int at;

  private TypeText(String text) {
    this.text = text;
  }

  static TypeName parse(String text) {
    return new TypeText(text).type();
  }

  /** The first name of each class in a type. */
  static Stream<String> roots(String text) {
    return Stream.of(text.split("[<>,? \\[\\]]+", -1))
        .filter(name -> name.indexOf('.') > 0)
        .map(name -> name.substring(0, name.indexOf('.')));
  }

  private TypeName type() {
    if (skip("? extends ")) {
      return WildcardTypeName.subtypeOf(type());
    }
    if (skip("? super ")) {
      return WildcardTypeName.supertypeOf(type());
    }
    if (skip("?")) {
      return WildcardTypeName.subtypeOf(Object.class);
    }
    TypeName type = named();
    while (skip("[]")) {
      type = ArrayTypeName.of(type);
    }
    return type;
  }

  private TypeName named() {
    String name = name();
    for (TypeName primitive : PRIMITIVES) {
      if (primitive.toString().equals(name)) {
        return primitive;
      }
    }
    ClassName raw = ValueTypes.external(name);
    List<TypeName> arguments = arguments();
    if (arguments.isEmpty()) {
      return raw;
    }
    ParameterizedTypeName type = ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
    while (skip(".")) {
      type = type.nestedClass(name(), arguments());
    }
    return type;
  }

  private List<TypeName> arguments() {
    List<TypeName> arguments = new ArrayList<>();
    if (skip("<")) {
      do {
        arguments.add(type());
      } while (skip(", "));
      skip(">");
    }
    return arguments;
  }

  private String name() {
    int start = at;
    while (at < text.length() && "<>,[".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean skip(String token) {
    boolean isThere = text.startsWith(token, at);
    at += isThere ? token.length() : 0;
    return isThere;
  }
}
